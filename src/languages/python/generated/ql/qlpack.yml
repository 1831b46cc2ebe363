# generated stub from trapline codegen; delete this line to edit the file
name: local/python-all
version: 0.0.0
library: true
extractor: python
dbscheme: ../python.dbscheme

# generated stub from trapline codegen; delete this line to edit the file
name: local/go-all
version: 0.0.0
library: true
extractor: go
dbscheme: ../go.dbscheme

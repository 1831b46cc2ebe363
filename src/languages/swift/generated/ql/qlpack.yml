# generated stub from trapline codegen; delete this line to edit the file
name: local/swift-all
version: 0.0.0
library: true
extractor: swift
dbscheme: ../swift.dbscheme

// swift-tools-version:5.9
import PackageDescription

let package = Package(name: "Cases", targets: [.target(name: "Kit"), .target(name: "App", dependencies: ["Kit"])])

#!/usr/bin/env swift
// Every kind of node that the grammar has.
/* A /* nested */ comment. */
@testable import struct Foundation.Date
#if os(Linux) && !DEBUG
#warning("untested")
#endif

precedencegroup Power { associativity: right }
infix operator ***: Power
prefix operator +++ { associativity left }
@freestanding(expression) macro echo<T>(_ value: T) -> T = #externalMacro(module: "M", type: "Echo")
typealias Handler<T> = @Sendable (inout T, _ count: Int) async throws -> Void

protocol Shape: AnyObject {
    associatedtype Unit: Numeric = Int
    var area: Unit { get set }
    func scaled(by factor: Double) -> Self
}

indirect enum Tree<@Tagged Leaf>: ~Copyable where Leaf: Hashable, Leaf.Key == Int {
    case leaf(Leaf), fork(left: Tree, right: Tree)
    case none = 0
}

final class Circle: NSObject, Shape {
    weak var parent: Circle!
    lazy var name = "circle"
    public private(set) static var count = 0 {
        willSet(next) {}
        didSet {}
    }
    var area: Int {
        get { 0x1F + 0o7 * 0b1 }
        nonmutating set {}
        _modify { yield &storage }
    }
    override init?() { super.init() }
    deinit {}
    subscript(index: Int...) -> [String: Int]? { nil }
    static prefix func +++ (shape: Circle) -> (some Shape, any Shape & Sendable) { (shape, shape) }
}

actor Counter {}
extension Array: Shape {}
func packs<each T>(_ values: repeat each T, kind: [Int].Type, work: @escaping () -> Void) { use(repeat each values) }

func statements(list: [Int]) async throws {
    outer: for case let (a, _)? in list where a > 1.5 { continue outer }
    while true, let b = list.first { break }
    repeat {} while false
    guard #available(macOS 13, *) else { return }
    if case .leaf(let c) = tree {} else if list.isEmpty {} else {}
    switch list {
    case is Int, let d as String: fallthrough
    default: throw Failure()
    }
    do { try await work() } catch let error where error is Failure {} catch {}
    defer {}
}

var value = (a: 1, b: [1, 2], c: ["k": 1])
value.a += -1 *** 2 | 3
value = list[1...] ?? list[..<2] ?? list[...] ?? list[1..<2]
value = 1 < 2 && 1 == 2 || value! as? Int == nil ? Set<Int>() : [.if]
value = { [unowned self, a = 1] (b: Int, c) -> Int in self.b }
value = ("a\n\(1)", #"b\#(2)c\#(3)"#, /d+/, """
    e
    """)
value = (\Circle.name, #keyPath(Circle.name), #selector(run), #line, #colorLiteral(red: 1), #echo(1), max(_:_:))

import Foundation
precedencegroup G {}
infix operator +++: G
macro m()
typealias A = Int
protocol P { associatedtype T }
enum E { case a }
struct S<U> { var v: Int { 1 } }
actor R {}
class C { init?(p: Int) {}; deinit {} }
extension C { func f() {}; subscript() -> Int { 1 } }

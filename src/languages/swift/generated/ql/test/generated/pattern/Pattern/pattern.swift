switch x {
case _, (let a, 1), .b(let c)?, is Int: break
}

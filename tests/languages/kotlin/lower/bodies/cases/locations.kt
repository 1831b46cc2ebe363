package locations

class Point(var x: Int)

fun spans(point: Point?, points: List<Point>) {
    (points + points).first().x = 1
    point?.x
    System.out.println(Math.abs(1))
    var n = 0
    ++n
    return
}

// A line.
/* A /* nested */ block. */
let = 1

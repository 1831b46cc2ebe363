// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `AvailabilityCondition`. */

private import codeql.swift.generated.classes.part.AvailabilityCondition

/** `#available(…)` or `#unavailable(…)` */
class AvailabilityCondition extends Generated::AvailabilityCondition { }

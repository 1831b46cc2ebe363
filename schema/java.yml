# yaml-language-server: $schema=trapline.schema.json
#
# The part of CodeQL's Java dbscheme that the Kotlin extractor writes. It must stay a subset, name for name, so that
# CodeQL can load our TRAP. Run `deno task generate` after a change.

tables:
  # Runs of the extractor
  compilations:
    doc: One run of an extractor, with its working folder.
    columns: { id: new compilation, kind: int, cwd: string, name: string }
  compilation_started:
    doc: A run that has begun.
    columns: { id: compilation }
  compilation_info:
    doc: A named fact about a run, such as a version.
    columns: { id: compilation, info_key: string, info_value: string }
  compilation_args:
    doc: The command-line arguments of a run, in order.
    columns: { id: compilation, num: int, arg: string }
    keysets: [[id, num]]
  compilation_expanded_args:
    doc: The arguments of a run once argument files are expanded.
    columns: { id: compilation, num: int, arg: string }
    keysets: [[id, num]]
  compilation_compiling_files:
    doc: The source files of a run, numbered.
    columns: { id: compilation, num: int, file: file }
    keysets: [[id, num]]
  compilation_compiling_files_completed:
    doc: How a numbered file ended. 0 is clean, 1 has recoverable errors, 2 was given up.
    columns: { id: compilation, num: int, result: int }
    keysets: [[id, num]]
  compilation_time:
    doc: Seconds that one phase spent on a numbered file.
    columns: { id: compilation, num: int, kind: int, seconds: float }
    keysets: [[id, num, kind]]
  compilation_compiler_times:
    doc: Seconds that a run spent in the front end.
    columns: { id: unique compilation, cpu_seconds: float, elapsed_seconds: float }
  compilation_finished:
    doc: A run that has ended, with its total time and outcome.
    columns: { id: unique compilation, cpu_seconds: float, elapsed_seconds: float, result: int }
  diagnostics:
    doc: A message from an extractor. A higher severity is worse.
    columns:
      id: new diagnostic
      generated_by: string
      severity: int
      error_tag: string
      error_message: string
      full_error_message: string
      location: location_default
  diagnostic_for:
    doc: The run and the numbered file that a message belongs to.
    columns:
      diagnostic: unique diagnostic
      compilation: compilation
      file_number: int
      file_number_diagnostic_number: int
    keysets: [[compilation, file_number, file_number_diagnostic_number]]
  sourceLocationPrefix:
    doc: The root folder of the extracted sources.
    columns: { prefix: string }
  databaseMetadata:
    doc: A named fact about the whole database.
    columns: { metadataKey: string, value: string }

  # Files and locations
  locations_default:
    doc: A range of a file. Lines and columns count from 1, and both ends are included.
    columns: { id: new location_default, file: file, beginLine: int, beginColumn: int, endLine: int, endColumn: int }
  hasLocation:
    doc: Where an element stands.
    columns: { locatableid: locatable, id: location }
  numlines:
    doc: How many lines an element spans, and how many of them hold code and comments.
    columns: { element_id: sourceline, num_lines: int, num_code: int, num_comment: int }
    keysets: [[element_id]]
  files:
    doc: A file, by absolute path.
    columns: { id: new file, name: string }
  folders:
    doc: A folder, by absolute path.
    columns: { id: new folder, name: string }
  containerparent:
    doc: The folder that directly holds a file or folder.
    columns: { parent: container, child: unique container }
  cupackage:
    doc: The package that a file declares.
    columns: { id: unique file, packageid: package }

  # Types
  packages:
    doc: A package, by qualified name.
    columns: { id: new package, nodeName: string }
  primitives:
    doc: A primitive type, `void` or the type of `null`.
    columns: { id: new primitive, nodeName: string }
  modifiers:
    doc: A modifier keyword.
    columns: { id: new modifier, nodeName: string }
  error_type:
    doc: The type of whatever could not be resolved.
    columns: { id: new errortype }
  classes_or_interfaces:
    doc: A class or interface. `sourceid` is the generic declaration of a parameterised type, else itself.
    columns: { id: new classorinterface, nodeName: string, parentid: package, sourceid: classorinterface }
  file_class:
    doc: A class that exists to hold a Kotlin file's top-level declarations.
    columns: { id: classorinterface }
  class_object:
    doc: An `object` declaration and the field that holds its instance.
    columns: { id: unique classorinterface, instance: unique field }
  type_companion_object:
    doc: A class, the field that holds its companion, and the companion's class.
    columns: { id: unique classorinterface, instance: unique field, companion_object: unique classorinterface }
  kt_nullable_types:
    doc: The Kotlin type `T?`.
    columns: { id: new kt_nullable_type, classid: reftype }
  kt_notnull_types:
    doc: The Kotlin type `T`, which excludes null.
    columns: { id: new kt_notnull_type, classid: reftype }
  kt_type_alias:
    doc: A `typealias` and what it expands to.
    columns: { id: new kt_type_alias, name: string, kttypeid: kt_type }
  isInterface:
    doc: A type that is an interface.
    columns: { id: unique classorinterface }
  isRecord:
    doc: A class that is a Java record.
    columns: { id: unique classorinterface }

  # Members
  fielddecls:
    doc: A declaration of one or more fields.
    columns: { id: new fielddecl, parentid: reftype }
  fieldDeclaredIn:
    doc: A field's place in its declaration.
    columns: { fieldId: field, fieldDeclId: fielddecl, pos: int }
    keysets: [[fieldId], [fieldDeclId, pos]]
  fields:
    doc: A field, with its type and declaring type.
    columns: { id: new field, nodeName: string, typeid: type, parentid: reftype }
  fieldsKotlinType:
    doc: The Kotlin type of a field.
    columns: { id: unique field, kttypeid: kt_type }
  constrs:
    doc: A constructor. `sourceid` is the declaration that it specialises, else itself.
    columns:
      id: new constructor
      nodeName: string
      signature: string
      typeid: type
      parentid: reftype
      sourceid: constructor
  constrsKotlinType:
    doc: The Kotlin result type of a constructor.
    columns: { id: unique constructor, kttypeid: kt_type }
  methods:
    doc: A method, with its return type. `sourceid` is the declaration that it specialises, else itself.
    columns: { id: new method, nodeName: string, signature: string, typeid: type, parentid: reftype, sourceid: method }
  methodsKotlinType:
    doc: The Kotlin return type of a method.
    columns: { id: unique method, kttypeid: kt_type }
  params:
    doc: A parameter, counted from 0. `sourceid` is the declaration that it specialises, else itself.
    columns: { id: new param, typeid: type, pos: int, parentid: callable, sourceid: param }
    keysets: [[parentid, pos]]
  paramsKotlinType:
    doc: The Kotlin type of a parameter.
    columns: { id: unique param, kttypeid: kt_type }
  paramName:
    doc: The name of a parameter, where it is known.
    columns: { id: unique param, nodeName: string }
  isVarargsParam:
    doc: A parameter that takes any number of arguments.
    columns: { param: param }
  exceptions:
    doc: A type that a callable declares it throws.
    columns: { id: new exception, typeid: type, parentid: callable }
  isAnnotType:
    doc: An interface that declares an annotation.
    columns: { interfaceid: classorinterface }
  isAnnotElem:
    doc: A method that declares an element of an annotation.
    columns: { methodid: method }
  annotValue:
    doc: The value that an annotation gives to one of its elements.
    columns: { parentid: annotation, id2: method, value: unique expr }
  isEnumType:
    doc: A class that is an enum.
    columns: { classid: classorinterface }
  isEnumConst:
    doc: A field that is an enum constant.
    columns: { fieldid: field }

  # Generics and relations between types
  typeVars:
    doc: A type parameter of a class or callable, counted from 0.
    columns: { id: new typevariable, nodeName: string, pos: int, parentid: classorinterfaceorcallable }
    keysets: [[parentid, pos]]
  wildcards:
    doc: A wildcard type argument. Kind 1 has an upper bound and kind 2 a lower one.
    columns: { id: new wildcard, nodeName: string, kind: int }
  typeBounds:
    doc: A bound of a type parameter or wildcard.
    columns: { id: new typebound, typeid: reftype, pos: int, parentid: boundedtype }
    keysets: [[parentid, pos]]
  typeArgs:
    doc: A type argument of a parameterised type or callable.
    columns: { argumentid: reftype, pos: int, parentid: classorinterfaceorcallable }
    keysets: [[parentid, pos]]
  isParameterized:
    doc: A generic type or member with its type arguments supplied.
    columns: { memberid: member }
  isRaw:
    doc: A generic type or member used without type arguments.
    columns: { memberid: member }
  isAnonymClass:
    doc: An anonymous class and the expression that creates it.
    columns: { classid: classorinterface, parent: classinstancexpr }
    keysets: [[classid], [parent]]
  isLocalClassOrInterface:
    doc: A local type and the statement that declares it.
    columns: { typeid: classorinterface, parent: localtypedeclstmt }
    keysets: [[typeid], [parent]]
  isDefConstr:
    doc: A constructor that the compiler supplies because the class has none.
    columns: { constructorid: constructor }
  lambdaKind:
    doc: Whether a lambda's body is an expression (0) or a block (1).
    columns: { exprId: lambdaexpr, bodyKind: int }
    keysets: [[exprId]]
  isCanonicalConstr:
    doc: The constructor of a record that takes its components.
    columns: { constructorid: constructor }
  arrays:
    doc: An array type. `int[][]` has element type `int`, dimension 2 and component type `int[]`.
    columns: { id: new array, nodeName: string, elementtypeid: type, dimension: int, componenttypeid: type }
  enclInReftype:
    doc: The type that directly encloses a nested type.
    columns: { child: unique reftype, parent: reftype }
  extendsReftype:
    doc: A direct superclass, or a direct superinterface of an interface.
    columns: { id1: reftype, id2: classorinterface }
  implInterface:
    doc: An interface that a class or array implements directly.
    columns: { id1: classorarray, id2: classorinterface }
  permits:
    doc: A sealed type and one of its direct subtypes.
    columns: { id1: classorinterface, id2: classorinterface }
  hasModifier:
    doc: A modifier of a declaration.
    columns: { id1: modifiable, id2: modifier }
  imports:
    doc: An import declaration.
    columns: { id: new import, holder: classorinterfaceorpackage, name: string, kind: int }

  # Statements and expressions
  stmts:
    doc: A statement, as child `idx` of `parent` within the callable `bodydecl`.
    columns: { id: new stmt, kind: int, parent: stmtparent, idx: int, bodydecl: callable }
    keysets: [[parent, idx]]
  exprs:
    doc: An expression, as child `idx` of `parent`.
    columns: { id: new expr, kind: int, typeid: type, parent: exprparent, idx: int }
    keysets: [[parent, idx]]
  exprsKotlinType:
    doc: The Kotlin type of an expression.
    columns: { id: unique expr, kttypeid: kt_type }
  callableEnclosingExpr:
    doc: The callable that an expression lies in.
    columns: { id: unique expr, callable_id: callable }
  statementEnclosingExpr:
    doc: The innermost statement that an expression lies in.
    columns: { id: unique expr, statement_id: stmt }
  isParenthesized:
    doc: How many pairs of parentheses surround an expression.
    columns: { id: unique expr, parentheses: int }
  when_if:
    doc: A `when` expression that was written as `if`.
    columns: { id: unique whenexpr }
  when_branch_else:
    doc: The `else` branch of a `when`.
    columns: { id: unique whenbranch }
  callableBinding:
    doc: The callable that a call resolves to.
    columns: { callerid: unique caller, callee: callable }
  memberRefBinding:
    doc: The callable that a reference such as `::f` stands for.
    columns: { id: unique expr, callable: callable }
  propertyRefGetBinding:
    doc: The getter behind a property reference.
    columns: { id: unique expr, getter: callable }
  propertyRefFieldBinding:
    doc: The backing field behind a property reference.
    columns: { id: unique expr, field: field }
  propertyRefSetBinding:
    doc: The setter behind a property reference.
    columns: { id: unique expr, setter: callable }
  variableBinding:
    doc: The variable that a name resolves to.
    columns: { expr: unique varaccess, variable: variable }
  localvars:
    doc: A local variable and the expression that declares it.
    columns: { id: new localvar, nodeName: string, typeid: type, parentid: localvariabledeclexpr }
  localvarsKotlinType:
    doc: The Kotlin type of a local variable.
    columns: { id: unique localvar, kttypeid: kt_type }
  namestrings:
    doc: The spelling and value of a literal, or the label in a statement.
    columns: { name: string, value: string, parent: unique namedexprorstmt }
  isNullDefaultCase:
    doc: A Java `case null, default`.
    columns: { id: case }

  # Java comments
  javadoc:
    doc: A Java comment.
    columns: { id: new javadoc }
  isNormalComment:
    doc: A comment that is not documentation.
    columns: { commentid: javadoc }
  isEolComment:
    doc: A comment that runs to the end of its line.
    columns: { commentid: javadoc }
  hasJavadoc:
    doc: The documentation of a member.
    columns: { documentableid: member, javadocid: javadoc }
  javadocTag:
    doc: A tag such as `@param` in documentation.
    columns: { id: new javadocTag, name: string, parentid: javadocParent, idx: int }
    keysets: [[parentid, idx]]
  javadocText:
    doc: A run of text in a comment or tag.
    columns: { id: new javadocText, text: string, parentid: javadocParent, idx: int }
    keysets: [[parentid, idx]]

  # Kotlin
  ktComments:
    doc: A Kotlin comment. Kind 1 is a line comment, 2 a block and 3 KDoc.
    columns: { id: new ktcomment, kind: int, text: string }
  ktCommentSections:
    doc: A section of a KDoc comment.
    columns: { id: new ktcommentsection, comment: ktcomment, content: string }
  ktCommentSectionNames:
    doc: The tag that opens a KDoc section.
    columns: { id: unique ktcommentsection, name: string }
  ktCommentSectionSubjectNames:
    doc: The name that a KDoc section is about.
    columns: { id: unique ktcommentsection, subjectname: string }
  ktCommentOwners:
    doc: An element that a comment describes.
    columns: { id: ktcomment, owner: top }
    keysets: [[id, owner]]
  ktExtensionFunctions:
    doc: An extension function and its receiver type.
    columns: { id: unique method, typeid: type, kttypeid: kt_type }
  ktProperties:
    doc: A Kotlin property.
    columns: { id: new kt_property, nodeName: string }
  ktPropertyGetters:
    doc: The getter of a property.
    columns: { id: unique kt_property, getter: method }
  ktPropertySetters:
    doc: The setter of a property.
    columns: { id: unique kt_property, setter: method }
  ktPropertyBackingFields:
    doc: The field that stores a property.
    columns: { id: unique kt_property, backingField: field }
  ktSyntheticBody:
    doc: A callable whose body the compiler makes. Kind 1 is an enum's `values`, 2 `valueOf`, 3 `entries`.
    columns: { id: unique callable, kind: int }
  ktLocalFunction:
    doc: A method that stands for a local function.
    columns: { id: unique method }
  ktInitializerAssignment:
    doc: An assignment that comes from a property's initialiser.
    columns: { id: unique assignexpr }
  ktPropertyDelegates:
    doc: The variable that holds a property's delegate.
    columns: { id: unique kt_property, variableId: unique variable }
  compiler_generated:
    doc: An element that is not written in the source. The kind says why it exists.
    columns: { id: unique element, kind: int }
  ktFunctionOriginalNames:
    doc: The Kotlin name of a method whose JVM name differs.
    columns: { id: unique method, name: string }
  ktDataClasses:
    doc: A `data` class.
    columns: { id: unique classorinterface }

kinds:
  compilation.kind: { javacompilation: 1, kotlincompilation: 2 }
  stmt.kind:
    block: 0
    ifstmt: 1
    forstmt: 2
    enhancedforstmt: 3
    whilestmt: 4
    dostmt: 5
    trystmt: 6
    switchstmt: 7
    synchronizedstmt: 8
    returnstmt: 9
    throwstmt: 10
    breakstmt: 11
    continuestmt: 12
    emptystmt: 13
    exprstmt: 14
    labeledstmt: 15
    assertstmt: 16
    localvariabledeclstmt: 17
    localtypedeclstmt: 18
    constructorinvocationstmt: 19
    superconstructorinvocationstmt: 20
    case: 21
    catchclause: 22
    yieldstmt: 23
    errorstmt: 24
    whenbranch: 25
  expr.kind:
    arrayaccess: 1
    arraycreationexpr: 2
    arrayinit: 3
    assignexpr: 4
    assignaddexpr: 5
    assignsubexpr: 6
    assignmulexpr: 7
    assigndivexpr: 8
    assignremexpr: 9
    assignandexpr: 10
    assignorexpr: 11
    assignxorexpr: 12
    assignlshiftexpr: 13
    assignrshiftexpr: 14
    assignurshiftexpr: 15
    booleanliteral: 16
    integerliteral: 17
    longliteral: 18
    floatingpointliteral: 19
    doubleliteral: 20
    characterliteral: 21
    stringliteral: 22
    nullliteral: 23
    mulexpr: 24
    divexpr: 25
    remexpr: 26
    addexpr: 27
    subexpr: 28
    lshiftexpr: 29
    rshiftexpr: 30
    urshiftexpr: 31
    andbitexpr: 32
    orbitexpr: 33
    xorbitexpr: 34
    andlogicalexpr: 35
    orlogicalexpr: 36
    ltexpr: 37
    gtexpr: 38
    leexpr: 39
    geexpr: 40
    eqexpr: 41
    neexpr: 42
    postincexpr: 43
    postdecexpr: 44
    preincexpr: 45
    predecexpr: 46
    minusexpr: 47
    plusexpr: 48
    bitnotexpr: 49
    lognotexpr: 50
    castexpr: 51
    newexpr: 52
    conditionalexpr: 53
    parexpr: 54
    instanceofexpr: 55
    localvariabledeclexpr: 56
    typeliteral: 57
    thisaccess: 58
    superaccess: 59
    varaccess: 60
    methodaccess: 61
    unannotatedtypeaccess: 62
    arraytypeaccess: 63
    packageaccess: 64
    wildcardtypeaccess: 65
    declannotation: 66
    uniontypeaccess: 67
    lambdaexpr: 68
    memberref: 69
    annotatedtypeaccess: 70
    typeannotation: 71
    intersectiontypeaccess: 72
    switchexpr: 73
    errorexpr: 74
    whenexpr: 75
    getclassexpr: 76
    safecastexpr: 77
    implicitcastexpr: 78
    implicitnotnullexpr: 79
    implicitcoerciontounitexpr: 80
    notinstanceofexpr: 81
    stmtexpr: 82
    stringtemplateexpr: 83
    notnullexpr: 84
    unsafecoerceexpr: 85
    valueeqexpr: 86
    valueneexpr: 87
    propertyref: 88
    recordpatternexpr: 89

unions:
  location: [location_default]
  sourceline: [locatable]
  container: [file, folder]
  kt_type: [kt_notnull_type, kt_nullable_type]
  stmtparent: [callable, stmt, stmtexpr, switchexpr, whenexpr]
  classinstancexpr: [lambdaexpr, memberref, newexpr, propertyref]
  annotation: [declannotation, typeannotation]
  typeaccess: [annotatedtypeaccess, unannotatedtypeaccess]
  assignment: [assignexpr, assignop]
  unaryassignment: [postdecexpr, postincexpr, predecexpr, preincexpr]
  assignop:
    - assignaddexpr
    - assignandexpr
    - assigndivexpr
    - assignlshiftexpr
    - assignmulexpr
    - assignorexpr
    - assignremexpr
    - assignrshiftexpr
    - assignsubexpr
    - assignurshiftexpr
    - assignxorexpr
  literal:
    - booleanliteral
    - characterliteral
    - doubleliteral
    - floatingpointliteral
    - integerliteral
    - longliteral
    - nullliteral
    - stringliteral
  binaryexpr:
    - addexpr
    - andbitexpr
    - andlogicalexpr
    - divexpr
    - eqexpr
    - geexpr
    - gtexpr
    - leexpr
    - lshiftexpr
    - ltexpr
    - mulexpr
    - neexpr
    - orbitexpr
    - orlogicalexpr
    - remexpr
    - rshiftexpr
    - subexpr
    - urshiftexpr
    - valueeqexpr
    - valueneexpr
    - xorbitexpr
  unaryexpr:
    - bitnotexpr
    - lognotexpr
    - minusexpr
    - notnullexpr
    - plusexpr
    - postdecexpr
    - postincexpr
    - predecexpr
    - preincexpr
  caller: [classinstancexpr, constructorinvocationstmt, methodaccess, superconstructorinvocationstmt]
  exprparent: [callable, classorinterface, expr, field, fielddecl, localvar, param, stmt, typevariable, whenbranch]
  variable: [field, localscopevariable]
  localscopevariable: [localvar, param]
  namedexprorstmt: [breakstmt, continuestmt, labeledstmt, literal]
  javadocParent: [javadoc, javadocTag]
  javadocElement: [javadocTag, javadocText]
  classorinterfaceorpackage: [classorinterface, package]
  classorinterfaceorcallable: [callable, classorinterface]
  boundedtype: [typevariable, wildcard]
  reftype: [array, boundedtype, classorinterface, errortype]
  classorarray: [array, classorinterface]
  type: [primitive, reftype]
  callable: [constructor, method]
  element: [annotation, errortype, locatableElement, modifier, package]
  locatableElement:
    - array
    - boundedtype
    - classorinterface
    - constructor
    - exception
    - expr
    - field
    - fielddecl
    - file
    - import
    - kt_property
    - kt_type
    - kt_type_alias
    - localvar
    - method
    - param
    - primitive
    - stmt
  modifiable: [localvar, member_modifiable, param, typevariable]
  member_modifiable: [classorinterface, constructor, field, kt_property, method]
  member: [constructor, field, method, reftype]
  locatable: [javadoc, javadocTag, javadocText, ktcomment, locatableElement, typebound]
  top: [element, folder, locatable]

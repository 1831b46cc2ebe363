// Prints what go/types makes of each name that some packages of the standard library use: its place, the place of
// its declaration if that is in the same package, and its type. Places are file:line:column, and fields are
// separated by tabs.
package main

import (
	"fmt"
	"go/ast"
	"go/build"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"log"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf16"
)

func main() {
	build.Default.GOOS, build.Default.GOARCH, build.Default.CgoEnabled = "linux", "amd64", false
	files := token.NewFileSet()
	config := types.Config{Importer: importer.ForCompiler(files, "source", nil)}
	texts := map[string][]byte{}
	place := func(pos token.Pos) string {
		at := files.PositionFor(pos, false)
		before := string(texts[at.Filename][at.Offset-at.Column+1 : at.Offset])
		return fmt.Sprintf("%s:%d:%d", at.Filename, at.Line, len(utf16.Encode([]rune(before)))+1)
	}
	for _, path := range os.Args[1:] {
		found := must(build.Import(path, "", 0))
		var trees []*ast.File
		for _, name := range found.GoFiles {
			file := filepath.Join(found.Dir, name)
			texts[file] = must(os.ReadFile(file))
			trees = append(trees, must(parser.ParseFile(files, file, texts[file], 0)))
		}
		info := &types.Info{Uses: map[*ast.Ident]types.Object{}}
		checked := must(config.Check(path, files, trees, info))
		for name, object := range info.Uses {
			if object.Pos() == name.Pos() {
				continue // A receiver's type parameter, which the database has as a definition.
			}
			declaration, typ := object.Name(), ""
			if imported, ok := object.(*types.PkgName); ok {
				declaration = imported.Imported().Name()
			} else if object.Pkg() == checked {
				declaration = place(object.Pos())
			} else if object.Pkg() != nil {
				declaration = pathOf(object.Pkg()) + "." + object.Name()
			}
			if _, ok := object.(*types.Var); ok {
				typ = spell(object.Type())
			}
			fmt.Printf("%s\t%s\t%s\n", place(name.Pos()), declaration, typ)
		}
	}
}

// A type as the database spells it.
func spell(typ types.Type) string {
	list := func(count int, at func(int) types.Type) (text string) {
		for i := range count {
			if i > 0 {
				text += ", "
			}
			text += spell(at(i))
		}
		return text
	}
	switch typ := types.Unalias(typ).(type) {
	case *types.Basic:
		return types.Typ[typ.Kind()].String()
	case *types.Named:
		name := typ.Obj().Name()
		if pkg := typ.Obj().Pkg(); pkg != nil && typ.Obj().Parent() == pkg.Scope() {
			name = pathOf(pkg) + "." + name
		}
		if arguments := typ.TypeArgs(); arguments.Len() > 0 {
			return name + "[" + list(arguments.Len(), arguments.At) + "]"
		}
		return name
	case *types.Pointer:
		return "*" + spell(typ.Elem())
	case *types.Slice:
		return "[]" + spell(typ.Elem())
	case *types.Array:
		return "[…]" + spell(typ.Elem())
	case *types.Chan:
		return "chan " + spell(typ.Elem())
	case *types.Map:
		return "map[" + spell(typ.Key()) + "]" + spell(typ.Elem())
	case *types.Struct:
		return "struct{…}"
	case *types.Interface:
		if typ.Empty() {
			return "any"
		}
		return "interface{…}"
	case *types.Signature:
		text := "func("
		for i := range typ.Params().Len() {
			if i > 0 {
				text += ", "
			}
			if parameter := spell(typ.Params().At(i).Type()); typ.Variadic() && i == typ.Params().Len()-1 {
				text += "..." + parameter[len("[]"):]
			} else {
				text += parameter
			}
		}
		results := list(typ.Results().Len(), func(i int) types.Type { return typ.Results().At(i).Type() })
		switch typ.Results().Len() {
		case 0:
			return text + ")"
		case 1:
			return text + ") " + results
		}
		return text + ") (" + results + ")"
	default:
		return typ.String()
	}
}

// The path that is written in imports.
func pathOf(pkg *types.Package) string {
	return strings.TrimPrefix(pkg.Path(), "vendor/")
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

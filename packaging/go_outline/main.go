// Prints the exported declarations of Go's standard library for linux/amd64, without code, as a JSON object from
// import path to Go source. `deno task outline` stores it for the extractor.
package main

import (
	"encoding/json"
	"fmt"
	"go/build"
	"go/importer"
	"go/token"
	"go/types"
	"log"
	"os"
	"os/exec"
	"regexp"
	"strings"
)

var (
	private    = regexp.MustCompile(`(^|/)(internal|vendor)(/|$)`)
	unexported = regexp.MustCompile(`\b[a-z_]\w*`)
	zeroOf     = map[types.BasicKind]string{
		types.UntypedBool: "false", types.UntypedInt: "0", types.UntypedRune: "'0'", types.UntypedFloat: "0.0",
		types.UntypedComplex: "0i", types.UntypedString: `""`,
	}
)

func main() {
	build.Default.GOOS, build.Default.GOARCH, build.Default.CgoEnabled = "linux", "amd64", false
	paths, err := exec.Command("go", "list", "std").Output()
	if err != nil {
		log.Fatal(err)
	}
	loader := importer.ForCompiler(token.NewFileSet(), "source", nil)
	outlines := map[string]string{}
	for _, path := range strings.Fields(string(paths)) {
		if private.MatchString(path) || path == "unsafe" || path == "runtime/cgo" {
			continue
		}
		pkg, err := loader.Import(path)
		if err != nil {
			log.Fatal(err)
		}
		outlines[path] = (&outline{pkg: pkg, aliases: map[string]string{}}).text()
	}
	encoder := json.NewEncoder(os.Stdout)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(outlines); err != nil {
		log.Fatal(err)
	}
}

type outline struct {
	pkg     *types.Package
	aliases map[string]string
	imports []string
}

// The exported declarations, and then the unexported types that they mention.
func (o *outline) text() string {
	scope := o.pkg.Scope()
	var lines []string
	for _, name := range scope.Names() {
		if token.IsExported(name) {
			lines = append(lines, o.declaration(scope.Lookup(name))...)
		}
	}
	seen := map[string]bool{}
	for i := 0; i < len(lines); i++ {
		for _, name := range unexported.FindAllString(lines[i], -1) {
			if object, isType := scope.Lookup(name).(*types.TypeName); isType && !seen[name] {
				seen[name] = true
				lines = append(lines, o.declaration(object)...)
			}
		}
	}
	return "package " + o.pkg.Name() + "\n" + strings.Join(append(o.imports, lines...), "\n") + "\n"
}

func (o *outline) declaration(object types.Object) []string {
	switch object := object.(type) {
	case *types.Const:
		if basic, ok := object.Type().(*types.Basic); ok && zeroOf[basic.Kind()] != "" {
			return []string{"const " + object.Name() + " = " + zeroOf[basic.Kind()]}
		}
		return []string{"const " + object.Name() + " " + o.spell(object.Type()) + " = 0"}
	case *types.Var:
		return []string{"var " + object.Name() + " " + o.spell(object.Type())}
	case *types.Func:
		return []string{"func " + o.signature(object)}
	}
	if alias, ok := object.Type().(*types.Alias); ok {
		return []string{"type " + o.spell(alias) + " = " + o.spell(alias.Rhs())}
	}
	named := object.Type().(*types.Named)
	lines := []string{"type " + o.spell(named) + " " + o.spell(visible(named.Underlying()))}
	for method := range named.Methods() {
		if method.Exported() {
			lines = append(lines, "func ("+o.spell(method.Signature().Recv().Type())+") "+o.signature(method))
		}
	}
	return lines
}

// A struct without the fields that other packages cannot reach.
func visible(underlying types.Type) types.Type {
	structure, ok := underlying.(*types.Struct)
	if !ok {
		return underlying
	}
	var fields []*types.Var
	for field := range structure.Fields() {
		if field.Exported() || field.Embedded() {
			fields = append(fields, field)
		}
	}
	return types.NewStruct(fields, nil)
}

func (o *outline) signature(function *types.Func) string {
	return function.Name() + strings.TrimPrefix(o.spell(function.Type()), "func")
}

// Imports get numbered names, since two packages may share one.
func (o *outline) spell(typ types.Type) string {
	return types.TypeString(typ, func(other *types.Package) string {
		if other != o.pkg && o.aliases[other.Path()] == "" {
			o.aliases[other.Path()] = fmt.Sprint("p", len(o.imports))
			o.imports = append(o.imports, fmt.Sprintf("import %s %q", o.aliases[other.Path()], other.Path()))
		}
		return o.aliases[other.Path()]
	})
}

package docs_test

import (
	"go/parser"
	"go/token"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/hcl/hcl"

// pkg is what the source says of one package of the main module.
type pkg struct {
	imports    []string
	hasDoc     bool
	hasExample bool
	isCommand  bool
}

// packages returns the main module's packages by their path within it.
func packages(t *testing.T) map[string]*pkg {
	all := map[string]*pkg{}
	for _, file := range files(t, ".go") {
		name := strings.TrimPrefix(path.Dir(file), root+"/")
		if top, _, _ := strings.Cut(name, "/"); top == "bench" || top == "compat" || top == "docs" {
			continue
		}
		if name == root {
			name = "hcl"
		}
		if all[name] == nil {
			all[name] = new(pkg)
		}
		all[name].add(t, file)
	}
	return all
}

func (p *pkg) add(t *testing.T, file string) {
	src := read(t, file)
	if strings.HasSuffix(file, "_test.go") {
		p.hasExample = p.hasExample || strings.Contains(src, "\nfunc Example") && strings.Contains(src, "// Output:")
		return
	}
	tree, err := parser.ParseFile(token.NewFileSet(), file, src, parser.ImportsOnly|parser.ParseComments)
	if err != nil {
		t.Fatal(err)
	}
	p.hasDoc, p.isCommand = p.hasDoc || tree.Doc != nil, tree.Name.Name == "main"
	for _, spec := range tree.Imports {
		p.imports = append(p.imports, strings.Trim(spec.Path.Value, `"`))
	}
}

var (
	layerRow   = regexp.MustCompile(`(?m)^\| \d+ \|([^|]*)\|`)
	quotedName = regexp.MustCompile("`([^`]+)`")
)

// importOrder reads the table of layers: a package may import those before it.
func importOrder(t *testing.T) (order []string) {
	for _, row := range layerRow.FindAllStringSubmatch(read(t, "architecture.md"), -1) {
		for _, name := range quotedName.FindAllStringSubmatch(row[1], -1) {
			order = append(order, name[1])
		}
	}
	return order
}

func TestImportsPointDownwards(t *testing.T) {
	order, all := importOrder(t), packages(t)
	if len(order) != len(all) {
		t.Errorf("architecture.md lists %d packages, and there are %d", len(order), len(all))
	}
	for name, p := range all {
		rank := slices.Index(order, name)
		if rank < 0 {
			t.Errorf("architecture.md does not list %s", name)
		}
		for _, imported := range p.imports {
			inner, isOurs := strings.CutPrefix(imported, module+"/")
			if imported == module {
				inner, isOurs = "hcl", true
			}
			if isOurs && slices.Index(order, inner) > rank || !isOurs && !mayDependOn(name, imported) {
				t.Errorf("%s must not import %s", name, imported)
			}
		}
	}
}

// libraryUsers says which packages may import each library. Both are given by
// the start of their paths, so "" is every package.
var libraryUsers = map[string][]string{
	"github.com/agext/levenshtein":          {""},
	"github.com/apparentlymart/go-textseg/": {""},
	"github.com/zclconf/go-cty/":            {""},
	"golang.org/x/text/":                    {""},

	"github.com/spf13/cobra": {"cmd/"},
	"github.com/spf13/pflag": {"cmd/"},
	"golang.org/x/sync/":     {"cmd/"},
	"golang.org/x/sys/":      {"cmd/"},
	"golang.org/x/term":      {"cmd/"},

	"github.com/sourcegraph/jsonrpc2": {"internal/lsp"},
	"github.com/tliron/glsp/":         {"internal/lsp"},

	"go.yaml.in/yaml/":               {"ext/hclconvert", "internal/yamlvalue"},
	"github.com/zclconf/go-cty-yaml": {"internal/yamlvalue"},
	"golang.org/x/crypto/":           {"ext/tofufuncs"},
}

func mayDependOn(name, imported string) bool {
	switch first, _, _ := strings.Cut(imported, "/"); {
	case strings.HasPrefix(name, "internal/testkit"):
		return true
	case imported == "unsafe" || imported == "testing":
		return false
	case !strings.Contains(first, "."):
		return true
	}
	for library, users := range libraryUsers {
		if strings.HasPrefix(imported, library) {
			return slices.ContainsFunc(users, func(user string) bool { return strings.HasPrefix(name, user) })
		}
	}
	return false
}

func TestPackagesExplainThemselves(t *testing.T) {
	for name, p := range packages(t) {
		if !p.hasDoc {
			t.Errorf("%s has no doc comment", name)
		}
		if !p.hasExample && !p.isCommand && !strings.Contains(name, "internal/") {
			t.Errorf("%s has no runnable example", name)
		}
	}
}

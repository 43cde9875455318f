package docs_test

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/testkit"
)

// message is one entry of a package's catalogue.
type message struct {
	code            hcl.DiagnosticCode
	isWarning       bool
	summary, detail string
	dir             string
}

var declarers = []string{"diag.Error", "diag.Warning", "Error", "newError"}

// messages reads every catalogue, and checks that there is no message elsewhere.
func messages(t *testing.T) (all []message) {
	for _, file := range files(t, ".go") {
		tree, err := parser.ParseFile(token.NewFileSet(), file, nil, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		for node := range ast.Preorder(tree) {
			call, ok := node.(*ast.CallExpr)
			if !ok || strings.HasSuffix(file, "_test.go") || len(call.Args) != 3 || !slices.Contains(declarers, types.ExprString(call.Fun)) {
				continue
			}
			code, err := strconv.Atoi(types.ExprString(call.Args[0]))
			if err != nil || !strings.HasSuffix(file, "messages.go") {
				t.Errorf("%s: a message needs a literal code, and a file named for messages", file)
			}
			isWarning := types.ExprString(call.Fun) == "diag.Warning"
			all = append(all, message{hcl.DiagnosticCode(code), isWarning, wording(call.Args[1]), wording(call.Args[2]), path.Dir(file)})
		}
	}
	slices.SortStableFunc(all, func(a, b message) int { return cmp.Compare(a.code, b.code) })
	return all
}

var verb = regexp.MustCompile(`%[#+.0-9]*\[\d\][a-zA-Z]`)

// wording returns a message's text, with "…" for what each occurrence fills in.
func wording(expr ast.Expr) string {
	switch expr := expr.(type) {
	case *ast.BinaryExpr:
		return wording(expr.X) + wording(expr.Y)
	case *ast.BasicLit:
		text, _ := strconv.Unquote(expr.Value)
		if !verb.MatchString(text) {
			return text
		}
		text = strings.ReplaceAll(verb.ReplaceAllString(text, "…"), "%%", "%")
		return strings.NewReplacer(".……", ".", ".…", ".", "……", "…").Replace(text)
	}
	return "…"
}

// Each package's own tests show that its examples give their codes.
func examplesByCode(t *testing.T) map[hcl.DiagnosticCode]map[string]testkit.Example {
	examples := map[hcl.DiagnosticCode]map[string]testkit.Example{}
	for _, archive := range files(t, "diagnostics.txtar") {
		if path.Base(path.Dir(archive)) != "testdata" {
			continue
		}
		for _, example := range testkit.Examples(t, archive) {
			if examples[example.Code] == nil {
				examples[example.Code] = map[string]testkit.Example{}
			}
			examples[example.Code][path.Dir(path.Dir(archive))] = example
		}
	}
	return examples
}

var sections = map[hcl.DiagnosticCode]string{1: "Syntax", 2: "Schemas and types", 3: "Evaluation", 4: "Limits"}

const listHeading = "\n## Syntax\n"

func TestDiagnosticsPage(t *testing.T) {
	introduction, _, _ := strings.Cut(read(t, "diagnostics.md"), listHeading)
	page, examples := []byte(introduction), examplesByCode(t)
	var last message
	for _, m := range messages(t) {
		if m.code == last.code && m.isWarning == last.isWarning {
			t.Errorf("%s and %s both declare %d", last.dir, m.dir, m.code)
		}
		if m.code/1000 != last.code/1000 {
			page = fmt.Appendf(page, "\n## %s\n\n| Code | Message | Example |\n| --- | --- | --- |\n", sections[m.code/1000])
		}
		if last = m; len(examples[m.code]) == 0 {
			t.Errorf("%s has no example of %d", m.dir, m.code)
			continue
		}
		page = append(page, m.row(examples[m.code])...)
	}
	testkit.File(t, "diagnostics.md", page)
}

var markup = strings.NewReplacer("|", `\|`, `\`, `\\`, "<", `\<`, "*", `\*`, "`", "\\`", "[", `\[`, "$", `\$`, "~", `\~`, "\n", " ")

func (m message) row(byDir map[string]testkit.Example) string {
	example, ok := byDir[m.dir]
	if !ok {
		example = byDir[slices.Min(slices.Collect(maps.Keys(byDir)))]
	}
	cells := []string{code(example.Src)}
	for _, name := range slices.Sorted(maps.Keys(example.Files)) {
		if name != example.Name {
			cells = append(cells, name+": "+code(example.Files[name]))
		}
	}
	if example.Note != "" {
		cells = append(cells, strings.NewReplacer("\n", " ", "|", `\|`).Replace(example.Note))
	}
	label := strconv.Itoa(int(m.code))
	if m.isWarning {
		label += " warning"
	}
	return fmt.Sprintf("| %s | **%s.** %s | %s |\n", label, markup.Replace(m.summary), markup.Replace(m.detail), strings.Join(cells, "<br>"))
}

var lineBreak = regexp.MustCompile(`\s*\n\s*`)

// code returns src as a span of code that fits in a table's cell.
func code(src []byte) string {
	text := strings.ReplaceAll(lineBreak.ReplaceAllString(strings.TrimSpace(string(src)), " ⏎ "), "|", `\|`)
	switch {
	case text == "":
		return "(empty)"
	case strings.Contains(text, "`"):
		return "```` " + text + " ````"
	}
	return "`" + text + "`"
}

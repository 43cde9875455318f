// These tests are apart from the packages that they test. In a program that has
// switched, "go mod tidy" loads those packages' tests, and cannot find this module
// by its own path.
package switching_test

import (
	"bytes"
	"encoding/gob"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"testing"

	"github.com/hcl/hcl/compat/hcldec"
	"github.com/hcl/hcl/compat/hclwrite"
)

func Example() {
	fmt.Printf("%s", hclwrite.Format([]byte("port=80")))
	// Output: port = 80
}

// program uses both import paths, and passes values from one to the other.
const program = `package main

import (
	"fmt"

	old "github.com/hashicorp/hcl/v2"
	"github.com/hashicorp/hcl/v2/hclsyntax"
	"github.com/hcl/hcl"
)

func main() {
	var expr hcl.Expression
	expr, _ = hclsyntax.ParseExpression([]byte("6 * 7"), "", old.InitialPos)
	val, _ := expr.Value(&old.EvalContext{})
	extra, _ := old.DiagnosticExtra[string](&hcl.Diagnostic{Extra: "found"})
	fmt.Print(val.AsBigFloat(), " ", extra)
}
`

const programModule = `module example.com/program

go 1.25.0

require github.com/hashicorp/hcl/v2 v2.25.0

replace github.com/hashicorp/hcl/v2 => %q

replace github.com/hcl/hcl => %q
`

func TestReplacement(t *testing.T) {
	compat, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	sums, err := os.ReadFile(filepath.Join(compat, "go.sum"))
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{
		"main.go": program,
		"go.mod":  fmt.Sprintf(programModule, compat, filepath.Dir(compat)),
		"go.sum":  string(sums),
	} {
		if err := os.WriteFile(name, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if out, err := exec.Command("go", "mod", "tidy").CombinedOutput(); err != nil {
		t.Fatalf("%v:\n%s", err, out)
	}
	var stderr bytes.Buffer
	run := exec.Command("go", "run", ".")
	run.Stderr = &stderr
	if out, err := run.Output(); err != nil || string(out) != "42 found" {
		t.Errorf("got %q, %v:\n%s", out, err, &stderr)
	}
}

func TestSpecsTravelUnderTheirOldNames(t *testing.T) {
	label := &hcldec.BlockLabelSpec{Name: "name"}
	var sent, received hcldec.Spec = hcldec.ObjectSpec{"all": hcldec.TupleSpec{
		&hcldec.BlockSpec{TypeName: "a", Nested: label},
		&hcldec.BlockListSpec{TypeName: "b", Nested: label},
		&hcldec.BlockSetSpec{TypeName: "c", Nested: label},
		&hcldec.BlockMapSpec{TypeName: "d", LabelNames: []string{"key"}, Nested: label},
		&hcldec.DefaultSpec{Primary: label, Default: &hcldec.ExprSpec{}},
	}}, nil
	var wire bytes.Buffer
	if err := gob.NewEncoder(&wire).Encode(&sent); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"github.com/hashicorp/hcl/v2/hcldec.ObjectSpec", "*hcldec.BlockListSpec"} {
		if !bytes.Contains(wire.Bytes(), []byte(name)) {
			t.Errorf("%s is not on the wire", name)
		}
	}
	if err := gob.NewDecoder(&wire).Decode(&received); err != nil || !reflect.DeepEqual(sent, received) {
		t.Errorf("received %#v, %v", received, err)
	}
}

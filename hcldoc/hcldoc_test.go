package hcldoc_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typecheck"
	"github.com/hcl/hcl/gohcl"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/hcldec/specfile"
	"github.com/hcl/hcl/hcldoc"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/hclwrite"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/hcl/hcl/internal/testkit/validator"
	hcljson "github.com/hcl/hcl/json"
	"github.com/zclconf/go-cty/cty"
	"pgregory.net/rapid"
)

// schemaFor returns the schema of a case: of the spec in it, or else of a struct.
func schemaFor(t *testing.T, src []byte) *hclschema.Body {
	if len(src) == 0 {
		return schemaOf(pipeline{})
	}
	spec, diags := specfile.Parse(src, "spec")
	if diags.HasErrors() {
		t.Fatal(diags)
	}
	return hcldec.SchemaOf(spec.Spec)
}

type (
	pipeline struct {
		Token   gohcl.Secret     `hcl:"token,optional" default:"hunter2"`
		Threads int              `hcl:"threads,optional" doc:"Deprecated: set workers."`
		When    hcl.Expression   `hcl:"when,optional"`
		Route   route            `hcl:"route"`
		Sinks   map[string]*sink `hcl:"sink,block,ref" doc:"Where events go."`
	}
	route struct {
		Path string  `hcl:"path,match=^/" doc:"What it serves."`
		Subs []route `hcl:"subs,optional"`
	}
	sink struct {
		Retries uint8 `hcl:"retries" default:"3"`
		Kafka   *struct {
			Topic string `hcl:"topic"`
		} `hcl:"kafka,variant" doc:"Sends to a broker."`
		Discard *struct{} `hcl:"discard,variant"`
	}
)

func TestDocuments(t *testing.T) {
	testkit.Golden(t, "testdata/documents.txtar", func(name string, src []byte) string {
		schema := schemaFor(t, src)
		sample, err := hcldoc.Sample(schema)
		text := fmt.Sprintf("%s\n=== sample: %v\n%s", hcldoc.Markdown(schema, name), err, sample)
		if strings.Contains(text+string(hcldoc.JSONSchema(schema, nil)), "hunter2") {
			t.Errorf("%s shows a secret", name)
		}
		return text
	})
}

func checkSample(t *rapid.T, schema *hclschema.Body, text []byte) {
	file, diags := hclsyntax.ParseConfig(text, "sample", hcl.InitialPos)
	checker := typecheck.Checker{Context: (*hcl.EvalContext)(nil).WithOptions(hcl.EvalOptions{Strict: true})}
	if diags = append(diags, checker.BodyAs(file.Body, schema)...); diags.HasErrors() {
		t.Fatalf("%s\n%s", testkit.Describe(diags), text)
	}
}

func TestSamplePassesTheChecker(t *testing.T) {
	optional := regexp.MustCompile(`(?m)^( *)#(a\d+ = .*[^{\n])$`)
	testkit.Check(t, 300, func(t *rapid.T) {
		schema := (&generator{T: t}).body(3)
		text, err := hcldoc.Sample(schema)
		if err != nil {
			t.Fatalf("%v\n%s", err, text)
		}
		checkSample(t, schema, text)
		checkSample(t, schema, optional.ReplaceAll(text, []byte("$1$2")))
		if !utf8.Valid(text) || bytes.ContainsAny(text, "\r\x1b\u2028") {
			t.Fatalf("a description got out: %q", text)
		}
	})
}

func TestSampleIsFormatted(t *testing.T) {
	testkit.Check(t, 100, func(t *rapid.T) {
		text, _ := hcldoc.Sample((&generator{T: t}).body(3))
		if formatted := hclwrite.Format(text); !bytes.Equal(formatted, text) {
			t.Fatalf("%s\nbecomes\n%s", text, formatted)
		}
	})
}

func TestSampleTakesTheVariantThatEnds(t *testing.T) {
	node := &hclschema.Block{Type: "node", Labels: []hclschema.Label{{Name: "kind"}}, Min: 1, Body: &hclschema.Body{}}
	root := &hclschema.Body{Blocks: []*hclschema.Block{node}}
	node.Variants = []*hclschema.Variant{{Name: "branch", Body: root}, {Name: "leaf", Body: node.Body}}
	if text, err := hcldoc.Sample(root); err != nil || !bytes.Contains(text, []byte("\nnode \"leaf\" {")) {
		t.Errorf("got %v:\n%s", err, text)
	}
}

func TestSampleIsOfBoundedSize(t *testing.T) {
	body := &hclschema.Body{}
	for range 60 {
		body = &hclschema.Body{Blocks: []*hclschema.Block{{Type: "a", Min: 1, Body: body}, {Type: "b", Min: 1, Body: body}}}
	}
	if text, err := hcldoc.Sample(body); err == nil || len(text) > 2<<20 {
		t.Errorf("got %v after %d bytes", err, len(text))
	}
}

func fits(doc []byte, schema *hclschema.Body, ctx *hcl.EvalContext) bool {
	file, diags := hcljson.Parse(doc, "doc")
	return !append(diags, (typecheck.Checker{Context: ctx}).BodyAs(file.Body, schema)...).HasErrors()
}

var contexts = []*hcl.EvalContext{nil, {}}

func TestJSONSchemaAllowsWhatTheCheckerDoes(t *testing.T) {
	verdicts := map[bool]int{}
	testkit.Check(t, 200, func(t *rapid.T) {
		g := &generator{T: t}
		schema, ctx := &hclschema.Body{Attributes: []*hclschema.Attribute{g.attribute("a", 1)}}, pick(g, contexts...)
		valid := validator.For(t, hcldoc.JSONSchema(schema, ctx))
		for range 20 {
			doc, _ := json.Marshal(g.json(schema))
			if verdicts[valid(doc)]++; !valid(doc) && fits(doc, schema, ctx) {
				t.Fatalf("%s refuses %s", hcldoc.JSONSchema(schema, ctx), doc)
			}
		}
	})
	if min(verdicts[true], verdicts[false]) < 500 {
		t.Errorf("too few of one verdict to show anything: %v", verdicts)
	}
}

func TestJSONSchemaIsWellFormed(t *testing.T) {
	testkit.Check(t, 30, func(t *rapid.T) {
		g := &generator{T: t}
		validator.For(t, hcldoc.JSONSchema(g.body(3), pick(g, contexts...)))
	})
}

// A case is a spec, a line of dashes, and documents a line each.
func TestJSONSchemaVerdicts(t *testing.T) {
	testkit.Golden(t, "testdata/verdicts.txtar", func(name string, src []byte) (verdicts string) {
		spec, docs, _ := bytes.Cut(src, []byte("---\n"))
		schema := schemaFor(t, spec)
		for _, ctx := range contexts {
			valid := validator.For(t, hcldoc.JSONSchema(schema, ctx))
			for doc := range bytes.Lines(docs) {
				if valid(doc) != fits(doc, schema, ctx) {
					t.Errorf("%s: only one of the schema and the checker allows %s", name, doc)
				}
				if ctx == nil {
					verdicts += fmt.Sprintf("%-5t %s", valid(doc), doc)
				}
			}
		}
		return verdicts
	})
}

func portable(t interface{ Fatal(...any) }, pattern string) string {
	attr := &hclschema.Attribute{Name: "a", Type: cty.String, Constraint: hclschema.Constraint{Pattern: pattern}}
	var out struct {
		Properties map[string]struct{ Pattern string }
	}
	if err := json.Unmarshal(hcldoc.JSONSchema(&hclschema.Body{Attributes: []*hclschema.Attribute{attr}}, nil), &out); err != nil {
		t.Fatal(err)
	}
	return out.Properties["a"].Pattern
}

func TestPatternsLoseWhatOnlyGoReads(t *testing.T) {
	for pattern, want := range map[string]string{
		`^[a-z]+$`:           `^[a-z]+$`,
		`(?i)ab1`:            `[Aa][Bb]1`,
		`\A(?P<n>\d{2,})\z`:  `^([0-9]{2,})$`,
		`[[:digit:]]\Q.*\E.`: `[0-9]\.\*[^\n]`,
		`\-\_[^,\-]`:         `-_[^,-\-]`,
		`(?m)^a$`:            ``,
	} {
		if got := portable(t, pattern); got != want {
			t.Errorf("%s became %s", pattern, got)
		}
	}
}

func TestPatternsKeepTheirMeaning(t *testing.T) {
	testkit.Check(t, 300, func(t *rapid.T) {
		pattern := rapid.SampledFrom(patterns).Draw(t, "pattern")
		text := rapid.OneOf(rapid.StringMatching(`[a-cA-C0-9.\n -]{0,9}`), rapid.StringMatching(strings.NewReplacer(`\b`, "", `\B`, "").Replace(pattern))).Draw(t, "text")
		if rewritten := portable(t, pattern); regexp.MustCompile(rewritten).MatchString(text) != regexp.MustCompile(pattern).MatchString(text) {
			t.Fatalf("%s differs", rewritten)
		}
	})
}

package load

import (
	"context"
	"io/fs"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typecheck"
	"github.com/hcl/hcl/gohcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty/function"
)

// Options has the fields of hclsimple.Loader, which describes them, so that one
// converts to the other.
type Options struct {
	FS        fs.FS
	Overrides []string

	Variables     map[string]any
	Functions     map[string]function.Function
	Env           []string
	FileFunctions bool
	Deferred      []string

	VariableBlocks bool
	InputEnvPrefix string
	InputFiles     []string
	Inputs         map[string]any

	FunctionBlocks bool
	Strict         bool

	NoStandardFunctions bool
	NoLocals            bool
	NoDynamicBlocks     bool

	Rules   hcl.ConversionRules
	Context context.Context

	MaxBytes         int
	MaxDepth         int
	MaxDigits        int
	MaxSteps         int
	MaxValueSize     int
	MaxCallDepth     int
	MaxDynamicBlocks int
}

// Reader returns the reader that o describes.
func (o Options) Reader() Reader {
	parser := hclsyntax.Options{Context: o.Context, MaxBytes: o.MaxBytes, MaxDepth: o.MaxDepth, MaxDigits: o.MaxDigits}
	return Reader{FS: o.FS, Parser: parser}
}

// Language returns the language that o describes, without its inputs.
func (o Options) Language() Language {
	return Language{
		Locals:         !o.NoLocals,
		DynamicBlocks:  !o.NoDynamicBlocks,
		VariableBlocks: o.VariableBlocks,
		FunctionBlocks: o.FunctionBlocks,
		Deferred:       o.Deferred,
		InputEnvPrefix: o.InputEnvPrefix,
		Impure:         o.Functions,
	}
}

// Read parses the files at paths, and then the overrides. It reads each once,
// however many paths lead to it, so an override or a file of inputs in one of the
// directories is read only as that.
func (o Options) Read(paths []string) (Files, hcl.Diagnostics) { return o.read(o.Reader(), paths) }

func (o Options) read(r Reader, paths []string) (Files, hcl.Diagnostics) {
	names, diags := r.List(paths)
	overrides, overrideDiags := r.List(o.Overrides)
	diags = append(diags, overrideDiags...)
	if len(names)+len(overrides) == 0 && len(diags) == 0 {
		return nil, hcl.Diagnostics{errNoFiles.New(paths)}
	}
	if len(names)+len(overrides)+len(o.InputFiles) > 1 { // one file cannot be there twice
		inputs, _ := r.List(o.InputFiles)
		seen := map[string]bool{}
		r.unseen(inputs, seen)
		overrides = r.unseen(overrides, seen)
		names = r.unseen(names, seen)
	}
	files, readDiags := r.Read(slices.Concat(names, overrides))
	isOverride := make(map[string]bool, len(overrides))
	for _, name := range overrides {
		isOverride[name] = true
	}
	for i, f := range files {
		files[i].IsOverride = isOverride[f.Name]
	}
	return files, append(diags, readDiags...)
}

// ReadOverrides parses the overrides alone.
func (o Options) ReadOverrides() (Files, hcl.Diagnostics) {
	if len(o.Overrides) == 0 {
		return nil, nil
	}
	return o.Read(nil)
}

// Open returns the document that files make, with its inputs. There is one even
// if there are errors, since it holds the sources that they are about.
func (o Options) Open(files Files) (*Document, hcl.Diagnostics) {
	language, r := o.Language(), o.Reader()
	names, diags := r.List(o.InputFiles)
	inputFiles, readDiags := r.Read(names)
	diags = append(diags, readDiags...)
	if !diags.HasErrors() {
		language.Inputs, diags = InputsIn(inputFiles)
	}
	given, inputDiags := goInputs(o.Inputs)
	language.Inputs = append(language.Inputs, given...)
	if !o.VariableBlocks && o.hasInputs() {
		diags = append(diags, errOptions.New(inputsNeedBlocks))
	}
	ctx, ctxDiags := o.context(o.withEnv(o.functions(files), realEnv))
	doc := language.Open(files, ctx)
	doc.Sources = append(doc.Sources, inputFiles...)
	return doc, slices.Concat(diags, inputDiags, ctxDiags)
}

func (o Options) hasInputs() bool {
	return len(o.Inputs) > 0 || len(o.InputFiles) > 0 || o.InputEnvPrefix != ""
}

// CheckContext returns the variables and functions with which a document is
// checked. No function in it reads a file or the environment, or calls the
// application: those give unknown values.
func (o Options) CheckContext() (*hcl.EvalContext, hcl.Diagnostics) {
	own := o.functions(nil)
	for name, f := range own {
		own[name] = inert(f)
	}
	return o.context(o.withEnv(own, unknownEnv))
}

// Check checks doc against the type of v, as hclsimple.Loader.Check does.
func (o Options) Check(doc *Document, v any) hcl.Diagnostics {
	schema, err := gohcl.SchemaOf(v)
	if err != nil {
		return hcl.Diagnostics{errOptions.New(err)}
	}
	ctx, diags := o.CheckContext()
	if diags.HasErrors() {
		return diags
	}
	return doc.Check(schema, typecheck.Checker{Context: ctx}, nil)
}

package editor

import (
	"context"
	"maps"
	"slices"
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/lint"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/load"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// A Language describes a configuration format. Goroutines may share one.
type Language struct {
	features load.Language
	format   *hclschema.Body // the application's own
	schema   *hclschema.Body // format, with the blocks of the features

	// isPartial says that the real format is not known. Any block with labels is
	// then taken to be referable, as Terraform's and Packer's are.
	isPartial bool

	variables map[string]cty.Type // the application's
	functions map[string]function.Function
	builtins  func() []*symbol // for the functions, in order

	check func(context.Context, []*File) hcl.Diagnostics
}

// A Checker finds the mistakes in files, apart from the syntax errors of those
// named in broken. names is the language's, but stops when the check is cancelled.
type Checker func(files load.Files, broken map[string]bool, names *hcl.EvalContext) hcl.Diagnostics

// NewLanguage returns the language of files in a format, whose expressions can
// use what names has. Its functions are called to find types, so none may have
// an effect.
func NewLanguage(features load.Language, format *hclschema.Body, names *hcl.EvalContext, check Checker) *Language {
	l := &Language{features: features, format: format, schema: features.Schema(format), variables: map[string]cty.Type{}}
	if names != nil {
		l.functions = names.Functions
		for name, v := range names.Variables {
			l.variables[name] = v.Type()
		}
	}
	l.builtins = sync.OnceValue(l.functionSymbols)
	l.check = func(ctx context.Context, files []*File) hcl.Diagnostics {
		parsed, broken, diags := l.parse(files)
		options := names.Options()
		options.Context = ctx
		if ctx.Err() == nil && len(parsed) > 0 {
			diags = append(diags, check(parsed, broken, names.WithOptions(options))...)
		}
		return parsed.Sort(diags)
	}
	return l
}

// Declare adds variables of which only the types are known. It must be called
// before l is shared.
func (l *Language) Declare(types map[string]cty.Type) { maps.Copy(l.variables, types) }

// parse leaves out the files of inputs, of which only the syntax is checked.
func (l *Language) parse(files []*File) (parsed load.Files, broken map[string]bool, diags hcl.Diagnostics) {
	broken = map[string]bool{}
	for _, f := range files {
		if len(l.features.Deferred) > 0 {
			f = &File{Name: f.Name, Src: f.Src, Options: f.Options, Role: f.Role} // deferring changes the tree
		}
		tree, found := f.Parse()
		diags = append(diags, found...)
		if f.Role == Inputs {
			continue
		}
		parsed = append(parsed, load.File{File: tree, Name: f.Name, IsOverride: f.Role == Override})
		if found.HasErrors() {
			broken[f.Name] = true
		}
	}
	return parsed, broken, diags
}

// AnyFormat returns the language of files whose format is not known, which are
// checked one by one as package lint does. The functions in names are only suggested.
func AnyFormat(names *hcl.EvalContext) *Language {
	features := load.Language{Locals: true, VariableBlocks: true, FunctionBlocks: true, DynamicBlocks: true}
	l := NewLanguage(features, new(hclschema.Body), names, nil)
	features.FunctionBlocks = false // few formats have them, so they are understood but not suggested
	l.schema, l.isPartial = features.Schema(l.format), true
	l.check = func(ctx context.Context, files []*File) (diags hcl.Diagnostics) {
		for _, f := range files {
			checker := lint.Options{Parser: f.Options, Eval: names.Options()}
			checker.Parser.Context, checker.Eval.Context = ctx, ctx
			diags = append(diags, f.lint(checker)...)
		}
		return diags
	}
	return l
}

// lint is [lint.Options.Source], with no second parse of a configuration file.
func (f *File) lint(checker lint.Options) hcl.Diagnostics {
	if f.isTemplate() {
		return checker.Source(f.Src, f.Name)
	}
	parsed, diags := f.Parse()
	if diags.HasErrors() {
		return diags
	}
	return diag.Sort(slices.Concat(diags, checker.File(parsed)))
}

// Checked returns the language of a file that has been checked in some other way.
func Checked(diags hcl.Diagnostics) *Language {
	l := NewLanguage(load.Language{}, new(hclschema.Body), nil, nil)
	l.check = func(context.Context, []*File) hcl.Diagnostics { return diags }
	return l
}

// ChecksEachFile reports whether a file's diagnostics depend on no other file.
func (l *Language) ChecksEachFile() bool { return l.isPartial }

// declaresNames reports whether top-level blocks of a type are those of a feature.
func (l *Language) declaresNames(blockType string) bool {
	f := l.features
	var isFeature bool
	switch blockType {
	case "locals":
		isFeature = f.Locals
	case "variable":
		isFeature = f.VariableBlocks
	case "function":
		isFeature = f.FunctionBlocks
	}
	return isFeature && l.format.Block(blockType) == nil
}

// Package filefuncs has Terraform's functions that read files: file, fileset,
// templatefile and the rest. docs/functions.md lists them.
//
// They read from one file system or directory that the application gives. Neither
// "..", an absolute path nor a symbolic link leads out of it. They read only
// regular files, so that no pipe or device can stall them, and what they read
// counts against the limits of the evaluation.
package filefuncs

import (
	"encoding/base64"
	"errors"
	"io/fs"
	"unicode/utf8"

	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/digest"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/params"
	"github.com/hcl/hcl/internal/source"
	"github.com/hcl/hcl/internal/template"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// Options says where the functions read. With neither FS nor Root, every call fails.
type Options struct {
	// FS holds the files. If it implements [fs.ReadLinkFS], as [os.DirFS] does,
	// a link that leads out of it is refused. Only Root, or the FS of an [os.Root],
	// also holds against a link that is changed during a call.
	FS fs.FS

	// Root is the directory of the operating system that holds the files. It is
	// read through [os.Root] if FS is nil. Setting it allows the absolute paths,
	// and those that start with ~, that lead into it.
	Root string

	// Dir is where relative paths start: a slash-separated path within the files.
	// If it is empty, they start at the top.
	Dir string

	// Parser parses templates. The limit on digits is the evaluation's.
	Parser hclsyntax.Options
}

// Functions returns the functions by name, in a new map. They keep no file open
// between calls, and goroutines may share them.
func (o Options) Functions() map[string]function.Function {
	p := newPlace(o)
	table := map[string]function.Function{
		"file": p.function("Returns the text of a file, which must be UTF-8.",
			cty.String, params.Strings("path"), fileText),
		"filebase64": p.function("Returns the bytes of a file, in base64.",
			cty.String, params.Strings("path"), fileBase64),
		"fileexists": p.function("Tells whether there is a file at the path.",
			cty.Bool, params.Strings("path"), fileExists),
		"fileset": p.function("Returns the files in a directory whose paths from there match a pattern.",
			cty.Set(cty.String), params.Strings("path", "pattern"), fileSet),
		"templatefile": p.function("Renders the template in a file, with the given variables.",
			cty.DynamicPseudoType, template.Params("path"), templateFile),
	}
	for _, d := range digest.All() {
		table["file"+d.Name] = p.function("Returns "+d.Description+" of a file.", cty.String, params.Strings("path"), fileDigest(d))
	}
	return table
}

// An implementation gets all its arguments, and the name that the first stands for.
type implementation func(t tree, name string, args []cty.Value) (cty.Value, error)

func (p place) function(description string, returns cty.Type, takes []function.Parameter, impl implementation) function.Function {
	call := func(run eval.Run, args []cty.Value) (cty.Value, error) {
		given, _ := args[0].Unmark()
		v, err := p.call(run, given.AsString(), args, impl)
		if errors.As(err, new(*fs.PathError)) {
			err = unreadable{0, given.AsString(), source.Cause(err)}
		}
		return v, err
	}
	return eval.Function{Description: description, Params: takes, Returns: returns, Call: call}.New()
}

func (p place) call(run eval.Run, given string, args []cty.Value, impl implementation) (cty.Value, error) {
	if !run.Charge(budget.Character, len(given)) {
		return cty.DynamicVal, nil
	}
	t, closeTree, err := p.open(run)
	if err != nil {
		return cty.NilVal, err
	}
	defer closeTree()
	name, err := p.locate(given)
	if err != nil {
		return cty.NilVal, err
	}
	return impl(t, name, args)
}

func fileText(t tree, name string, _ []cty.Value) (cty.Value, error) {
	content, err := t.read(name)
	if err == nil && !utf8.Valid(content) {
		return cty.NilVal, refuse(errNotText)
	}
	return t.run.String(string(content)), err
}

func fileBase64(t tree, name string, _ []cty.Value) (cty.Value, error) {
	content, err := t.read(name)
	return t.run.String(base64.StdEncoding.EncodeToString(content)), err
}

func fileExists(t tree, name string, _ []cty.Value) (cty.Value, error) {
	_, _, err := t.findFile(name)
	if errors.Is(err, fs.ErrNotExist) {
		return cty.False, nil
	}
	return cty.True, err
}

func fileDigest(d digest.Digest) implementation {
	return func(t tree, name string, _ []cty.Value) (cty.Value, error) {
		hash := d.New()
		err := t.copy(hash, name, budget.Digest)
		return cty.StringVal(d.Encode(hash.Sum(nil))), err
	}
}

// templateFile gives the result the marks of all its arguments, whether or not the
// template uses them, as OpenTofu does.
func templateFile(t tree, name string, args []cty.Value) (cty.Value, error) {
	src, err := t.read(name)
	if err != nil {
		return cty.NilVal, err
	}
	filename := t.shownName(name)
	v, diags, err := template.Template{Source: string(src), Filename: filename, Parser: t.Parser}.Render(t.run, args[1])
	switch {
	case err != nil:
		return cty.NilVal, err
	case diags.HasErrors() && args[0].IsMarked():
		return cty.NilVal, diags // which the evaluator hides, as they name the file
	case diags.HasErrors():
		source.Attach(diags, filename, src)
		return cty.NilVal, eval.Elsewhere{Diagnostics: diags}
	}
	if t.run.Measure(args[1]).Marked {
		_, marks := args[1].UnmarkDeep()
		v = v.WithMarks(marks)
	}
	return v.WithSameMarks(args[0]), nil
}

// Package redact finds the parts of a configuration's source that may be secret,
// for hclreport to hide.
//
// It reads tokens rather than a tree, because a secret is most often printed when
// its line does not parse. And it errs on the side of hiding, because a mistake
// may also have misspelt the secret's name or put it in the wrong block. It hides
// the value of:
//
//   - an attribute that the schema calls secret;
//   - an attribute that the schema lacks, if it stands where a secret could, or if
//     its name is like that of any secret;
//   - each attribute of a block that the schema lacks, if its type is like that;
//   - a sensitive variable: its default, and its line in a file of inputs;
//   - a local value or a variable that any of these refers to, or that holds an
//     object with a secret's name among its keys.
//
// A value that only says where the secret is, such as env("TOKEN"), stays visible.
package redact

import (
	"bytes"
	"maps"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/source"
)

// Ranges returns what to hide in files, of which it reads only the Bytes. The
// ranges have byte offsets, but no lines or columns. The schema may be nil.
func Ranges(schema *hclschema.Body, files map[string]*hcl.File) []hcl.Range {
	f := &finder{files: files, definitions: map[string][]hcl.Range{}}
	f.root, f.secretNames = scopesOf(schema)
	if len(f.secretNames) == 0 && !mentionsSensitive(files) {
		return nil
	}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		if file := files[name]; file != nil {
			f.walk(name, file.Bytes)
		}
	}
	f.followReferences()
	return slices.DeleteFunc(f.hidden, func(r hcl.Range) bool { return pointerToSecret().Match(f.text(r)) })
}

func mentionsSensitive(files map[string]*hcl.File) bool {
	for _, file := range files {
		if file != nil && bytes.Contains(file.Bytes, []byte("sensitive")) {
			return true
		}
	}
	return false
}

// A finder gathers the ranges for one call.
type finder struct {
	files       map[string]*hcl.File
	root        *scope
	secretNames []string // sorted

	hidden []hcl.Range

	// definitions holds the values written for each "local.NAME" and "var.NAME",
	// and toHide the names whose values are still to be hidden.
	definitions map[string][]hcl.Range
	toHide      []string
}

// These work on text, since the value that they look at may not parse.
var (
	reference = source.Pattern(`\b(local|var)\.[\pL\pN_-]+`)
	objectKey = source.Pattern(`([\w-]+)"?\s*[=:]`)

	// A value that is only a reference, or a call of env or file, perhaps in "${...}".
	pointerToSecret = source.Pattern(`^("\$\{)?((local|var)(\.[\pL\pN_-]+)+|(env|file)\(\\?"[\w./-]*\\?"\))(\}")?$`)
)

func (f *finder) text(r hcl.Range) []byte { return r.SliceBytes(f.files[r.Filename].Bytes) }

func (f *finder) hide(r hcl.Range) {
	if r.Empty() {
		return
	}
	f.hidden = append(f.hidden, r)
	for _, name := range reference().FindAll(f.text(r), -1) {
		f.toHide = append(f.toHide, string(name))
	}
}

// followReferences hides the definitions that hidden values lead to.
func (f *finder) followReferences() {
	for i := 0; i < len(f.toHide); i++ {
		name := f.toHide[i]
		values := f.definitions[name]
		delete(f.definitions, name)
		for _, value := range values {
			f.hide(value)
		}
	}
}

package module

// This file chooses and reads a module's files.

import (
	"bytes"
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/filetype"
	"github.com/hcl/hcl/internal/load"
	"github.com/hcl/hcl/internal/source"
)

// read reads the inputs and, if there is any use for it, the module.
func (e *evaluation) read() {
	var given []load.Input
	for _, input := range e.Inputs {
		if input.File == "" {
			given = append(given, load.TextInput(input.Name, input.Text))
		} else {
			given = append(given, e.readInputs(input.File)...)
		}
	}
	isUnmet := func(ref hcl.Traversal) bool { return needsModule(ref.RootName(), given) }
	if len(e.Paths) == 0 && slices.ContainsFunc(e.expr.Variables(), isUnmet) {
		e.Paths = []string{"."}
	}
	var definitions, values []string
	for _, path := range e.Paths {
		moreDefinitions, moreValues := e.list(path)
		definitions, values = append(definitions, moreDefinitions...), append(values, moreValues...)
	}
	e.readDefinitions(definitions)
	for _, name := range values {
		e.inputs = append(e.inputs, e.readInputs(name)...)
	}
	e.inputs = append(e.inputs, given...)
}

// readInputs reads a file of values. A pipe has no name to tell its syntax by, but
// only JSON can start with a brace.
func (e *evaluation) readInputs(name string) []load.Input {
	r := e.Reader
	src, diags := r.Text(name)
	e.note(diags...)
	if diags.HasErrors() {
		return nil
	}
	if bytes.HasPrefix(bytes.TrimLeft(src, source.BOM+" \t\r\n"), []byte("{")) {
		r.Syntax = load.JSON
	}
	if name == load.StdinPath {
		name = load.StdinName
	}
	file, diags := r.Parse(name, src)
	e.inputFiles = append(e.inputFiles, file)
	e.note(diags...)
	if diags.HasErrors() {
		return nil
	}
	inputs, diags := load.InputsIn(load.Files{file})
	e.note(diags...)
	return inputs
}

// readDefinitions reads each file once, however many paths lead to it.
func (e *evaluation) readDefinitions(names []string) {
	seen := map[string]bool{}
	files, diags := e.Reader.Read(slices.DeleteFunc(names, func(name string) bool {
		absolute, _ := filepath.Abs(name)
		repeated := seen[absolute]
		seen[absolute] = true
		return repeated
	}))
	for i, f := range files {
		files[i].IsOverride = isOverride(filepath.Base(f.Name))
	}
	e.definitions = files
	e.note(diags...)
}

// list returns the files that a path stands for: those with blocks, and those with
// values for variables, from the weakest.
func (e *evaluation) list(path string) (definitions, values []string) {
	switch {
	case isDirectory(path):
	case filetype.IsVariables(path):
		return nil, []string{path}
	default:
		return []string{path}, nil
	}
	entries, err := os.ReadDir(path)
	if err != nil {
		return []string{path}, nil // reading it reports why
	}
	var names []string
	for _, entry := range entries {
		// Stat follows links. A broken one is listed, so that reading reports it.
		info, err := os.Stat(filepath.Join(path, entry.Name()))
		isFile := err != nil || info.Mode().IsRegular()
		if isFile && !strings.HasPrefix(entry.Name(), ".") {
			names = append(names, entry.Name())
		}
	}
	definitions = where(names, func(name string) bool { return isTerraform(name) && !isShadowed(name, names) })
	if len(definitions) == 0 {
		definitions = where(names, isOtherLanguage)
	}
	values = append(where(names, isMainValues), where(names, isAutomaticValues)...)
	return within(path, definitions), within(path, values)
}

func isDirectory(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func where(names []string, keep func(string) bool) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !keep(name) })
}

func within(dir string, names []string) []string {
	for i, name := range names {
		names[i] = filepath.Join(dir, name)
	}
	return names
}

// cutExtension splits a name before an extension such as .tf or .tf.json.
func cutExtension(name string) (stem, language, syntax string) {
	rest := strings.TrimSuffix(name, ".json")
	language = filepath.Ext(rest)
	return strings.TrimSuffix(rest, language), language, name[len(rest):]
}

func isTerraform(name string) bool {
	_, language, _ := cutExtension(name)
	return language == ".tf" || language == ".tofu"
}

// isShadowed reports whether OpenTofu would read a .tofu file in place of name.
func isShadowed(name string, sorted []string) bool {
	stem, language, syntax := cutExtension(name)
	_, hasTwin := slices.BinarySearch(sorted, stem+".tofu"+syntax)
	return language == ".tf" && hasTwin
}

func isOverride(name string) bool {
	stem, _, _ := cutExtension(name)
	return isTerraform(name) && (stem == "override" || strings.HasSuffix(stem, "_override"))
}

// isOtherLanguage leaves out Terraform's tests, whose variable blocks are their own.
func isOtherLanguage(name string) bool {
	return filetype.IsHCL(name) && filetype.Of(name) != filetype.Template && !filetype.IsVariables(name) &&
		!filetype.HasSuffix(name, ".hcldec", ".tftest.hcl", ".tftest.json", ".tofutest.hcl", ".tofutest.json")
}

func isMainValues(name string) bool {
	return name == "terraform.tfvars" || name == "terraform.tfvars.json"
}

func isAutomaticValues(name string) bool {
	return filetype.HasSuffix(name, ".auto.tfvars", ".auto.tfvars.json", ".auto.pkrvars.hcl", ".auto.pkrvars.json")
}

// directory returns the module's directory, as the user wrote it.
func (e *evaluation) directory() string {
	if len(e.Paths) == 0 {
		return "."
	}
	if isDirectory(e.Paths[0]) {
		return filepath.Clean(e.Paths[0])
	}
	return filepath.Dir(e.Paths[0])
}

// workspace returns the name of Terraform's current workspace for the module.
func (e *evaluation) workspace() string {
	var selected []byte
	name := filepath.Join(e.directory(), ".terraform", "environment")
	if info, err := os.Lstat(name); err == nil && info.Mode().IsRegular() {
		selected, _ = source.ReadFile(name, e.Reader.Parser.MaxBytes)
	}
	return cmp.Or(os.Getenv("TF_WORKSPACE"), strings.TrimSpace(string(selected)), "default")
}

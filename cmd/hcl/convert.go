package main

import (
	"bytes"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/cmd/internal/output"
	"github.com/hcl/hcl/cmd/internal/terminal"
	"github.com/hcl/hcl/cmd/internal/walk"
	"github.com/hcl/hcl/ext/hclconvert"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/filetype"
	"github.com/hcl/hcl/internal/loadspec"
	"github.com/hcl/hcl/internal/source"
	"github.com/spf13/cobra"
)

// A target is a format to convert to, named by its extension.
type target string

const (
	toJSON target = ".json"
	toYAML target = ".yaml"
	toHCL  target = ".hcl"
)

// A convertRun is one run of "hcl convert".
type convertRun struct {
	*app
	walker       *walk.Walker
	to           target
	spec, outDir string
	options      hclconvert.Options

	saved map[string]bool // the paths written so far
}

func (a *app) convertCommand() *cobra.Command {
	c := &convertRun{app: a, saved: map[string]bool{}}
	cmd := &cobra.Command{
		Use:   "convert --to FORMAT [PATH]...",
		Short: "Convert among HCL, JSON and YAML",
		Long: `Convert files among HCL's native syntax, its JSON syntax, and YAML of the same
shape. Strings in JSON and YAML are templates, unless --data is given.`,
		Example: "  hcl convert --to json main.tf\n  hcl convert --to hcl --data values.yaml",
		RunE:    func(_ *cobra.Command, paths []string) error { return c.run(paths) },
	}
	c.walker = a.walker(cmd, c.wants)
	choice(cmd, "to", &c.to, map[string]target{"json": toJSON, "yaml": toYAML, "hcl": toHCL}, "the `FORMAT` to write: json, yaml or hcl")
	f := cmd.Flags()
	f.BoolVar(&c.options.Data, "data", false, "treat the files as plain values, in which ${ is just text")
	f.BoolVar(&c.options.KeepOrder, "keep-order", false, "keep the order of blocks, though the shape then depends on it")
	f.StringVar(&c.spec, "spec", "", "with --to hcl, the spec `FILE` that says which properties are blocks")
	f.StringVar(&c.outDir, "out-dir", "", "write each result to a file below `DIR`")
	return cmd
}

// wants reports whether a file in a directory is to be converted.
func (c *convertRun) wants(name string) bool {
	syntax := filetype.Of(name)
	switch {
	case c.to == toYAML:
		return isConfiguration(name)
	case c.to == toJSON:
		return isConfiguration(name) && syntax == filetype.Native
	case c.options.Data || c.spec != "":
		return syntax == filetype.JSON || filetype.IsYAML(name)
	}
	return filetype.IsHCL(name) && syntax == filetype.JSON
}

func (c *convertRun) run(paths []string) error {
	switch {
	case c.to == "":
		return errors.New("missing --to json, yaml or hcl")
	case c.spec != "" && c.to != toHCL:
		return errors.New("--spec goes only with --to hcl")
	case c.spec != "":
		spec, ok := c.loadSpec(c.spec)
		if !ok {
			return nil
		}
		c.options.Schema = loadspec.Schema(spec)
	}
	c.options.Parser, c.options.Eval = c.parser, c.eval
	for file, p := range eachFile(c.app, c.walker, paths, c.convert) {
		file = c.asRead(file)
		switch {
		case !c.admit(file, p):
		case c.outDir != "":
			c.save(file, p.result.Bytes())
		default:
			c.printResult(file, p.result, len(paths) > 1 || !file.IsNamed)
		}
	}
	return nil
}

// asRead returns a file as it is converted. If standard input was given no name,
// it gets one that suits its content.
func (c *convertRun) asRead(f walk.File) walk.File {
	if f.IsStdin && c.walker.StdinName == "" {
		text := bytes.TrimSpace(bytes.TrimPrefix(f.Src, []byte(source.BOM)))
		if bytes.HasPrefix(text, []byte("{")) || bytes.HasPrefix(text, []byte("[")) {
			f.Name += string(toJSON)
		} else if c.to == toHCL {
			f.Name += string(toYAML)
		}
	}
	return withLF(f)
}

func (c *convertRun) convert(f walk.File) printable {
	f = c.asRead(f)
	var diags hcl.Diagnostics
	var document output.Document
	var text []byte
	switch c.to {
	case toYAML:
		document = func(w io.Writer, _ eval.Run) (err error) {
			diags, err = c.options.WriteYAML(w, f.Src, f.Name)
			return err
		}
	case toJSON: // only the indentation is streamed, as it can be most of the text
		text, diags = c.options.ToJSON(f.Src, f.Name)
		document = output.Text(text).Indented().Line()
	case toHCL: // aligning takes the whole text
		text, diags = c.options.ToHCL(f.Src, f.Name)
		document = output.Text(text)
	}
	p := c.rehearse(f, document)
	p.diags = append(diags, p.diags...)
	return p
}

// printResult starts each of several results with the name of its file, if the
// format has comments.
func (c *convertRun) printResult(f walk.File, result *output.Result, isOneOfMany bool) {
	if isOneOfMany && c.to == toYAML {
		c.print([]byte("---\n"))
	}
	if isOneOfMany && c.to != toJSON {
		c.print([]byte("# " + terminal.Escape(f.Name) + "\n"))
	}
	out := c.content()
	_ = result.Stream(out)
	out.end()
}

// save writes a file's result below --out-dir, but not over the file or another's result.
func (c *convertRun) save(f walk.File, text []byte) {
	path := filepath.Join(c.outDir, c.to.nameFor(f.Below))
	if c.saved[path] || isSameFile(path, f.Name) {
		c.report(nil, errClash.New(f.Name, path))
		return
	}
	c.saved[path] = true
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		c.report(nil, errWrite.New(err))
		return
	}
	c.writeFile(path, text)
}

// nameFor returns the name that the applications expect for a converted file:
// main.tf.json for main.tf, but main.pkr.json for main.pkr.hcl.
func (t target) nameFor(name string) string {
	stem := strings.TrimSuffix(name, filepath.Ext(name))
	isNative := filetype.Of(name) != filetype.JSON && !filetype.IsYAML(name)
	if !isNative || filetype.IsHCL(stem+string(toJSON)) {
		name = stem
	}
	if t == toHCL && filetype.IsHCL(name) {
		return name
	}
	return name + string(t)
}

package main

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/source"
)

// extensions are those of the files that a directory stands for.
var extensions = []string{".hcl", ".hcldec", ".nomad", ".tf", ".tfvars", ".tofu"}

const stdinPath = "-"

// A result is what became of one file.
type result struct {
	name           string
	src, formatted []byte // both in UTF-8
	changed        bool
	diags          hcl.Diagnostics
	err            error
}

// formatAll yields a result for each file, in order, while it works on the next few.
func (c *command) formatAll(paths []string) iter.Seq[result] {
	return func(yield func(result) bool) {
		var pending []chan result
		for path, err := range filesAt(paths) {
			if len(pending) > 2*runtime.GOMAXPROCS(0) {
				if !yield(<-pending[0]) {
					return
				}
				pending = pending[1:]
			}
			pending = append(pending, c.start(path, err))
		}
		for _, next := range pending {
			if !yield(<-next) {
				return
			}
		}
	}
}

func (c *command) start(path string, err error) chan result {
	done := make(chan result, 1)
	switch {
	case err != nil:
		done <- result{err: err}
	case path == stdinPath && c.write:
		done <- result{err: errors.New("-w needs a file or a directory, not standard input")}
	case path == stdinPath:
		done <- c.format("<stdin>", c.stdin)
	default:
		go func() { done <- c.formatFile(path) }()
	}
	return done
}

func (c *command) formatFile(path string) result {
	file, err := os.Open(path)
	if err != nil {
		return result{err: err}
	}
	defer file.Close()
	return c.format(path, file)
}

func (c *command) format(name string, from io.Reader) result {
	var raw bytes.Buffer // differs from src if the file is in UTF-16
	src, err := source.Read(io.TeeReader(from, &raw), c.options.MaxBytes)
	if err != nil {
		return result{err: err}
	}
	r := result{name: name, src: src}
	r.formatted, r.diags = c.options.Format(src, name)
	r.changed = !r.diags.HasErrors() && !bytes.Equal(raw.Bytes(), r.formatted)
	return r
}

// filesAt yields each path that is not a directory, and the HCL files below each
// that is. Within a directory it follows no symbolic link, so it stays inside.
func filesAt(paths []string) iter.Seq2[string, error] {
	if len(paths) == 0 {
		paths = []string{stdinPath}
	}
	return func(yield func(string, error) bool) {
		for _, path := range paths {
			info, err := os.Stat(path)
			if path != stdinPath && err == nil && info.IsDir() {
				if !walk(path, yield) {
					return
				}
			} else if !yield(path, nil) {
				return
			}
		}
	}
}

func walk(dir string, yield func(string, error) bool) bool {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return yield(dir, err)
	}
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		more := true
		if entry.IsDir() && !strings.HasPrefix(entry.Name(), ".") {
			more = walk(path, yield)
		} else if isHCL(entry) {
			more = yield(path, nil)
		}
		if !more {
			return false
		}
	}
	return true
}

func isHCL(entry fs.DirEntry) bool {
	return entry.Type().IsRegular() && slices.Contains(extensions, strings.ToLower(filepath.Ext(entry.Name())))
}

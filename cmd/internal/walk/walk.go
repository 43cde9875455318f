// Package walk turns a command's paths into files, and works on several at a time.
//
// Results come in the order of the paths, and within a directory in the order of
// names. Only a few files are in memory at once, however many there are.
package walk

import (
	"bytes"
	"cmp"
	"io"
	"iter"
	"os"
	"path/filepath"
	"runtime"
	"slices"

	"github.com/hcl/hcl/cmd/internal/atomicfile"
	"github.com/hcl/hcl/internal/source"
)

// Standard input has one name on the command line, and by default another in messages.
const (
	StdinPath = "-"
	StdinName = "<stdin>"
)

// A Walker says which files the paths stand for.
type Walker struct {
	// Wants reports whether a file in a directory counts, given its name. A file
	// that is named by a path of its own always does.
	Wants func(name string) bool

	Exclude Exclusions

	// Exhaustive yields a file as often as the paths lead to it, and looks inside
	// node_modules too. Scripts that call hclfmt rely on both.
	Exhaustive bool

	// Rewrites says that the files may be written back, which rules out pipes.
	Rewrites bool

	MaxBytes  int
	Stdin     io.Reader
	StdinName string

	stdin *File // once it has been read
}

// A File is one input.
type File struct {
	Name    string
	Below   string // its path within the directory that was given, or else its base name
	IsNamed bool   // by a path of its own, rather than found in a directory
	IsStdin bool

	Raw []byte // as it was read, perhaps in UTF-16
	Src []byte // in UTF-8
	Err error  // from reading it, or the directory of this name
}

// Map yields each file with the result of calling work on it. The calls run in
// parallel, a few files ahead. None is made for a file that cannot be read.
func Map[T any](w *Walker, paths []string, work func(File) T) iter.Seq2[File, T] {
	type job struct {
		file   File
		result T
		done   chan struct{}
	}
	return func(yield func(File, T) bool) {
		// The workers last for the whole walk, and so keep the stacks they have grown.
		workers := runtime.GOMAXPROCS(0)
		queue := make(chan *job, 4*workers)
		defer close(queue)
		for range workers {
			go func() {
				for j := range queue {
					w.read(&j.file)
					if j.file.Err == nil {
						j.result = work(j.file)
					}
					close(j.done)
				}
			}()
		}
		var pending []*job
		deliverAllBut := func(n int) bool {
			for len(pending) > n {
				j := pending[0]
				pending = slices.Delete(pending, 0, 1)
				<-j.done
				if !yield(j.file, j.result) {
					return false
				}
			}
			return true
		}
		for file := range w.files(paths) {
			j := &job{file: file, done: make(chan struct{})}
			queue <- j
			pending = append(pending, j)
			if !deliverAllBut(cap(queue)) {
				return
			}
		}
		deliverAllBut(0)
	}
}

func (w *Walker) read(f *File) {
	load := func(from io.Reader) error { return w.load(f, from) }
	switch {
	case f.Err != nil || f.IsStdin:
	case w.Rewrites:
		f.Err = atomicfile.Read(f.Name, load)
	default:
		f.Err = readFile(f.Name, load)
	}
}

func (w *Walker) load(f *File, from io.Reader) (err error) {
	var raw bytes.Buffer
	f.Src, err = source.Read(io.TeeReader(from, &raw), w.MaxBytes)
	f.Raw = raw.Bytes()
	if bytes.Equal(f.Raw, f.Src) {
		f.Raw = f.Src // so that only one copy stays in memory
	}
	return err
}

func readFile(path string, read func(io.Reader) error) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	return read(file)
}

// readStdin keeps what it reads, for a command that walks twice.
func (w *Walker) readStdin() File {
	if w.stdin == nil {
		w.stdin = &File{Name: cmp.Or(w.StdinName, StdinName), Below: filepath.Base(cmp.Or(w.StdinName, "stdin")), IsNamed: true, IsStdin: true}
		w.stdin.Err = w.load(w.stdin, w.Stdin)
	}
	return *w.stdin
}

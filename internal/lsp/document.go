package lsp

import (
	"bytes"
	"errors"
	"io/fs"
	"time"

	"github.com/hcl/hcl/internal/editor"
	"github.com/hcl/hcl/internal/source"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

// A document is one version of a configuration's file, from the editor or the disk.
type document struct {
	file   *editor.File
	uri    string
	text   *text
	buffer *buffer // nil unless it is open

	// settled describes the file on the disk, once it is so old that any change
	// must give it another time. Only the workspace uses it, under its lock.
	settled fs.FileInfo
}

// clockTick is the coarsest step in which a file system records times.
const clockTick = 2 * time.Second

var errIrregular = errors.New("it is not a regular file")

func (d *document) location(s editor.Span) protocol.Location {
	return protocol.Location{URI: d.uri, Range: d.text.rangeOf(s)}
}

// version is nil for a document that is not open.
func (d *document) version() *int32 {
	if d.buffer == nil {
		return nil
	}
	return &d.buffer.version
}

// isUnchanged reports whether the file that info describes is sure to have d's text.
func (d *document) isUnchanged(info fs.FileInfo) bool {
	return d.settled != nil && d.settled.ModTime().Equal(info.ModTime()) && d.settled.Size() == info.Size()
}

// load returns the editor's text of a file if it is open, and otherwise that on
// the disk. It returns old, which may be nil, if nothing has changed.
func (w *workspace) load(v *view, path string, disk fs.FS, m member, old *document) (*document, error) {
	if b := v.buffer(path); b != nil {
		if old != nil && old.buffer == b {
			return old, nil
		}
		d := w.newDocument(m, b.uri, b.src)
		d.buffer, d.file.History = b, b.history
		return d, nil
	}
	if disk == nil {
		return nil, fs.ErrNotExist
	}
	if old != nil && old.buffer != nil {
		old = nil
	}
	return w.read(path, disk, m, old)
}

func (w *workspace) read(path string, disk fs.FS, m member, old *document) (*document, error) {
	info, err := fs.Stat(disk, m.name)
	switch {
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular():
		return nil, errIrregular
	case old != nil && old.isUnchanged(info):
		return old, nil
	}
	if time.Since(info.ModTime()) < clockTick {
		info = nil
	}
	src, err := source.ReadFS(disk, m.name, w.Parser.MaxBytes)
	if err != nil {
		return nil, err
	}
	// An editor does not count a byte order mark in its positions.
	src = bytes.TrimPrefix(src, []byte(source.BOM))
	d := old
	if old == nil || !bytes.Equal(src, old.file.Src) {
		d = w.newDocument(m, uriOf(path), src)
	}
	d.settled = info
	return d, nil
}

func (w *workspace) newDocument(m member, uri string, src []byte) *document {
	file := &editor.File{Name: m.name, Src: src, Options: w.Parser, Role: m.role}
	return &document{file: file, uri: uri, text: &text{src: src, encoding: w.encoding}}
}

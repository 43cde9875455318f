package lsp

// This file puts configurations together from the editor's buffers and the disk.
// It looks at the disk every time, and keeps what has not changed.

import (
	"cmp"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"github.com/hcl/hcl/internal/editor"
	"github.com/hcl/hcl/internal/source"
)

// A workspace gives the same snapshot for as long as a configuration is unchanged.
type workspace struct {
	Server
	encoding encoding

	mu          sync.Mutex
	snapshots   map[configID]*snapshot
	spec        *snapshot // of the spec file itself
	specWarning string
	language    *editor.Language // the latest good one
}

// A configID names a configuration: a directory with a layout, or a file alone.
type configID struct {
	path   string
	layout int
}

const alone = -1

// A snapshot is a configuration with a document for each of its files.
type snapshot struct {
	*editor.Config
	id        configID
	documents map[string]*document // by the name of the file
}

func (s *snapshot) document(f *editor.File) *document { return s.documents[f.Name] }

func (s *snapshot) add(d *document) {
	s.Files = append(s.Files, d.file)
	s.documents[d.file.Name] = d
}

// of returns the document for a buffer, or nil.
func (s *snapshot) of(b *buffer) *document {
	for _, d := range s.documents {
		if d.buffer == b {
			return d
		}
	}
	return nil
}

func newSnapshot(id configID, language *editor.Language) *snapshot {
	return &snapshot{&editor.Config{Language: language}, id, map[string]*document{}}
}

func newWorkspace(server Server, e encoding, v *view) *workspace {
	if server.Spec != "" {
		server.Spec = locate(server.Spec, v.folders)
	}
	return &workspace{Server: server, encoding: e, language: server.Language, snapshots: map[configID]*snapshot{}}
}

// locate makes a path absolute. Editors start a server in all sorts of directories,
// so a relative one is tried in the workspace's folders before the working directory.
func locate(path string, folders []string) string {
	for _, folder := range folders {
		if _, err := os.Stat(filepath.Join(folder, path)); err == nil && !filepath.IsAbs(path) {
			return filepath.Join(folder, path)
		}
	}
	absolute, _ := filepath.Abs(path)
	return cmp.Or(absolute, path)
}

// A purpose is what a snapshot is wanted for. Without the real format, names are
// looked for across a directory, but each file is checked by itself.
type purpose int

const (
	navigating purpose = iota
	checking
)

// snapshot returns the configuration that a buffer of v is in.
func (w *workspace) snapshot(v *view, b *buffer, p purpose) *snapshot {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.refreshSpec(v)
	if b.path == w.Spec {
		return w.spec
	}
	id := w.idOf(b.path)
	if p == checking && w.language.ChecksEachFile() {
		id = configID{b.path, alone}
	}
	old := w.snapshots[id]
	if old == nil {
		old = newSnapshot(id, nil)
	}
	s := newSnapshot(id, w.language)
	w.fill(s, v, old)
	if s.Language == old.Language && slices.Equal(s.Files, old.Files) {
		return old
	}
	w.snapshots[id] = s
	return s
}

func (w *workspace) idOf(path string) configID {
	for i, layout := range w.Layouts {
		if home, ok := layout.home(path); ok && filepath.IsAbs(path) {
			return configID{home, i}
		}
	}
	return configID{path, alone}
}

// fill adds the documents to s. Those that cannot be read are left out.
func (w *workspace) fill(s *snapshot, v *view, old *snapshot) {
	if s.id.layout == alone {
		name := filepath.Base(s.id.path)
		d, _ := w.load(v, s.id.path, nil, member{name: name}, old.documents[name]) // it is open
		s.add(d)
		return
	}
	disk, done := openWithin(v, s.id.path)
	defer done()
	for _, m := range w.Layouts[s.id.layout].members(s.id.path, disk, v) {
		path := filepath.Join(s.id.path, filepath.FromSlash(m.name))
		if d, err := w.load(v, path, disk, m, old.documents[m.name]); err == nil && path != w.Spec {
			s.add(d)
		}
	}
}

// openWithin returns dir as a file system from which no link leads out of the
// workspace, or nil if dir is not in the workspace itself.
func openWithin(v *view, dir string) (_ fs.FS, done func()) {
	folder, within, ok := v.folderOf(dir)
	if !ok {
		return nil, func() {}
	}
	root, err := os.OpenRoot(folder)
	if err != nil {
		return nil, func() {}
	}
	disk, _ := fs.Sub(root.FS(), filepath.ToSlash(within)) // nil if the path is not valid
	return disk, func() { _ = root.Close() }
}

// forget drops the snapshots that no buffer of v is in.
func (w *workspace) forget(v *view) {
	w.mu.Lock()
	defer w.mu.Unlock()
	isNeeded := map[configID]bool{}
	for _, b := range v.buffers {
		isNeeded[w.idOf(b.path)], isNeeded[configID{b.path, alone}] = true, true
	}
	maps.DeleteFunc(w.snapshots, func(id configID, _ *snapshot) bool { return !isNeeded[id] })
}

// specSnapshot returns the spec file as a configuration of its own, or nil, and
// what the user should be told about it.
func (w *workspace) specSnapshot(v *view) (_ *snapshot, warning string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.refreshSpec(v)
	return w.spec, w.specWarning
}

// refreshSpec makes the language anew if the spec file has changed. The user has
// named that file, so it may be outside the workspace.
func (w *workspace) refreshSpec(v *view) {
	if w.Spec == "" {
		return
	}
	m := member{name: filepath.Base(w.Spec)}
	var old *document
	if w.spec != nil {
		old = w.spec.documents[m.name]
	}
	d, err := w.load(v, w.Spec, os.DirFS(filepath.Dir(w.Spec)), m, old)
	if err != nil {
		w.spec, w.specWarning = nil, fmt.Sprintf(unreadableSpec, m.name, source.Cause(err))
		return
	}
	if d == old {
		return
	}
	language, diags := w.ReadSpec(d.file)
	w.specWarning = ""
	if !diags.HasErrors() {
		w.language = language
	} else if d.buffer == nil { // some editors show nothing about a file that is not open
		w.specWarning = fmt.Sprintf(brokenSpec, m.name)
	}
	w.spec = newSnapshot(configID{w.Spec, alone}, editor.Checked(diags))
	w.spec.add(d)
}

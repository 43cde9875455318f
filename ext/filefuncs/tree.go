package filefuncs

import (
	"bytes"
	"io"
	"io/fs"
	"path"
	"path/filepath"
	"strings"

	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
)

// maxLinks is how many links one path may pass through, as on Linux.
const maxLinks = 40

// A tree is the files, opened for one call and read at its expense. Once the run
// is spent its methods fail, with an error that nobody will see.
type tree struct {
	place
	fsys fs.FS
	run  eval.Run
}

// touch pays for reaching a name, which takes a call to the system for each of
// its elements.
func (t tree) touch(name string) error {
	const elementsPerFile = 4
	if !t.run.Charge(budget.File, 1+strings.Count(name, "/")/elementsPerFile) {
		return t.run.Cause()
	}
	return nil
}

// find returns what a name leads to, and its name with no link in it.
func (t tree) find(name string) (string, fs.FileInfo, error) {
	if links, ok := t.fsys.(fs.ReadLinkFS); ok {
		var err error
		if name, err = t.followLinks(links, name); err != nil {
			return "", nil, err
		}
	}
	if err := t.touch(name); err != nil {
		return "", nil, err
	}
	info, err := fs.Stat(t.fsys, name)
	return name, info, err
}

// followLinks goes along a name an element at a time, so that the file system is
// never asked to follow a link, which it might do to anywhere.
func (t tree) followLinks(links fs.ReadLinkFS, name string) (string, error) {
	done, rest := ".", name
	for followed := 0; rest != ""; {
		var element string
		element, rest, _ = strings.Cut(rest, "/")
		next := path.Join(done, element)
		switch target, err := t.linkTarget(links, next); {
		case err != nil:
			return "", err
		case target == "":
			done = next
		case followed == maxLinks:
			return "", refuse(errLinkLoop)
		case isAbsolute(target):
			if target, err = t.locateAbsolute(target); err != nil {
				return "", err
			}
			done, rest, followed = ".", target+"/"+rest, followed+1
		default:
			rest, followed = filepath.ToSlash(target)+"/"+rest, followed+1
		}
	}
	return done, nil
}

// linkTarget returns where a link points, or "" if name is not one.
func (t tree) linkTarget(links fs.ReadLinkFS, name string) (string, error) {
	if !fs.ValidPath(name) {
		return "", refuse(ErrOutside)
	}
	if err := t.touch(name); err != nil {
		return "", err
	}
	if info, err := links.Lstat(name); err != nil || info.Mode()&fs.ModeSymlink == 0 {
		return "", err
	}
	return links.ReadLink(name)
}

// findFile is [tree.find] for what must be a regular file.
func (t tree) findFile(name string) (string, fs.FileInfo, error) {
	name, info, err := t.find(name)
	switch {
	case err != nil:
	case info.IsDir():
		err = refuse(errDirectory)
	case !info.Mode().IsRegular():
		err = refuse(errIrregular)
	}
	return name, info, err
}

// read returns the content of a file.
func (t tree) read(name string) ([]byte, error) {
	var content bytes.Buffer
	err := t.copy(&content, name, budget.Text)
	return content.Bytes(), err
}

// copy writes a file to w, and pays for so much work on each byte. It pays for the
// length that the file claims before it reads any, and for any more as it comes.
func (t tree) copy(w io.Writer, name string, work budget.Work) error {
	const chunk = 1 << 12
	name, info, err := t.findFile(name)
	if err != nil {
		return err
	}
	t.run.Charge(budget.File, 2) // to open and close it, and to reach its end
	file, err := t.fsys.Open(name)
	if err != nil {
		return refuse(err)
	}
	defer file.Close()
	pastTheEnd := min(max(info.Size(), 0), budget.None-1) + 1 // so that the first read finds the end
	for n := pastTheEnd; t.run.Charge(work, int(n)); n = chunk {
		if _, err := io.CopyN(w, file, n); err == io.EOF {
			return nil
		} else if err != nil {
			return refuse(err)
		}
	}
	return t.run.Cause()
}

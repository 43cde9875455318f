// Package atomicfile writes the commands' results to files without damaging them.
//
// Where it can, it renames a finished copy over the file, so that a reader or a
// crash finds all of the old content or all of the new. But a copy is another
// file: it has no hard links, and only the owner and attributes that it is given.
// Where the copy cannot be made the same in all but content, the file itself is
// overwritten instead.
package atomicfile

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"sync"
)

// writing is held while a file may not be whole. Writes take turns, so that the
// signal which one of them lets through cannot catch another half done.
var writing sync.RWMutex

// Write makes data the content of the file at path.
//
// An existing file keeps its mode, owner, extended attributes, access control
// list and hard links; a read-only one is refused. A new file gets the ordinary
// mode under the umask. Symbolic links are followed and stay links. A signal that
// would end the process does so once the file is whole.
//
// A device, a pipe or an open descriptor such as /dev/stdout is a stream: data
// follows whatever was written to it before.
//
// Errors are of type *fs.PathError and name path, never a temporary file.
func Write(path string, data []byte) error {
	target, err := locate(path)
	switch {
	case err != nil:
	case target.isStream():
		err = target.writeStream(data)
	default:
		writing.Lock()
		defer writing.Unlock()
		err = withoutInterruption(func() error { return target.writeFile(data) })
	}
	return writeError(path, err)
}

// Read calls read with the content of a file that is about to be rewritten. It
// refuses a stream, whose content cannot be replaced, and does not wait for a
// pipe to open. It never meets a [Write] half done, as it could by another of the
// file's names; so read must not call Write.
func Read(path string, read func(io.Reader) error) error {
	if target, err := locate(path); err == nil && target.isStream() {
		return &fs.PathError{Op: "rewrite", Path: path, Err: errors.New("not a regular file")}
	}
	writing.RLock()
	defer writing.RUnlock()
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	return closeAfter(file, read(file))
}

func (t target) writeFile(data []byte) error {
	if t.info == nil {
		return replace(t.path, data, nil)
	}
	// A rename needs only the directory's permission. This asks for the file's.
	file, err := os.OpenFile(t.path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	err = errIrreplaceable
	if mayBeReplaced(t.info) {
		err = replace(t.path, data, file)
	}
	if errors.Is(err, errIrreplaceable) {
		err = overwrite(file, t.info.Size(), data)
	}
	return closeAfter(file, err)
}

// writeError returns err as a failure to write path, whichever file it was about.
func writeError(path string, err error) error {
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return &fs.PathError{Op: "write", Path: path, Err: err}
}

// closeAfter closes f, and returns err or else the error from closing.
func closeAfter(f *os.File, err error) error {
	if closeErr := f.Close(); err == nil {
		return closeErr
	}
	return err
}

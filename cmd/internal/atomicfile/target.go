package atomicfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// A target is what a path leads to.
type target struct {
	path string      // with no symbolic link in it, unless it names a descriptor
	info fs.FileInfo // nil if nothing is there yet
}

func locate(path string) (target, error) {
	path, err := followLinks(path)
	if err != nil {
		return target{}, err
	}
	info, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) && !isDescriptor(path) {
		return target{path: path}, nil
	}
	return target{path, info}, err
}

// maxLinks is the longest chain of symbolic links that followLinks accepts.
const maxLinks = 40

// followLinks returns the name at the end of a chain of symbolic links. Unlike
// filepath.EvalSymlinks it accepts a last link whose target does not exist yet.
func followLinks(path string) (string, error) {
	for range maxLinks {
		dir, name := filepath.Split(path)
		dir, err := filepath.EvalSymlinks(dir + ".")
		if err != nil {
			return "", err
		}
		path = filepath.Join(dir, name)
		link, err := os.Readlink(path)
		if err != nil || isDescriptor(path) {
			return path, nil
		}
		if !filepath.IsAbs(link) {
			// Join would cancel a ".." against a directory that is itself a link.
			link = dir + string(filepath.Separator) + link
		}
		path = link
	}
	return "", errors.New("too many levels of symbolic links")
}

func (t target) isStream() bool {
	return t.info != nil && (!t.info.Mode().IsRegular() || isDescriptor(t.path))
}

// isDescriptor reports whether path stands for a file that a process has open.
// Replacing that file would cut off whoever holds it, such as a shell's ">>".
func isDescriptor(path string) bool {
	dir := filepath.Dir(path)
	inProc := strings.HasPrefix(dir, "/proc/") && filepath.Base(dir) == "fd"
	return dir == "/dev/fd" || inProc
}

// ownDescriptor returns the number of the descriptor that path stands for, if it
// is one of this process's.
func ownDescriptor(path string) (int, bool) {
	fd, err := strconv.Atoi(filepath.Base(path))
	if err != nil || !isDescriptor(path) {
		return 0, false
	}
	if filepath.Dir(path) == "/dev/fd" {
		return fd, true
	}
	self, err := filepath.EvalSymlinks("/proc/self")
	return fd, err == nil && strings.HasPrefix(path, self+"/")
}

func (t target) writeStream(data []byte) error {
	stream, err := t.openStream()
	if err != nil {
		return err
	}
	_, err = stream.Write(data)
	return closeAfter(stream, err)
}

func (t target) openStream() (*os.File, error) {
	if fd, ok := ownDescriptor(t.path); ok {
		// Opened by name, it would have a position of its own on Linux, and what the
		// shell wrote next would land on top of our output.
		return duplicate(fd)
	}
	return os.OpenFile(t.path, os.O_WRONLY|os.O_APPEND, 0)
}

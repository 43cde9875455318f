package testkit

import (
	"errors"
	"io"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// A Command runs a command line, and returns the exit status.
type Command func(args []string, stdin io.Reader, stdout, stderr io.Writer) int

// Scripts runs the testscript archives in dir, which gain two commands:
//
//	NAME STATUS [<FILE] ARG...   run command, and expect that exit status
//	unescape FILE...             expand the escapes that [Golden] describes
//
// Setting UPDATE_SCRIPTS rewrites the files that a script compares with.
//
// The command runs in this process, which is much quicker under the race
// detector. That means changing directory, so the scripts take turns.
func Scripts(t *testing.T, dir, name string, command Command) {
	testscript.RunT(inTurn{t}, testscript.Params{
		Dir:           dir,
		UpdateScripts: os.Getenv("UPDATE_SCRIPTS") != "",
		Cmds:          map[string]func(*testscript.TestScript, bool, []string){name: command.inScript, "unescape": unescapeFiles},
	})
}

type inTurn struct{ *testing.T }

func (t inTurn) Parallel()     {}
func (t inTurn) Verbose() bool { return testing.Verbose() }
func (t inTurn) Run(name string, f func(testscript.T)) {
	t.T.Run(name, func(t *testing.T) { f(inTurn{t}) })
}

func (command Command) inScript(ts *testscript.TestScript, _ bool, args []string) {
	want, err := strconv.Atoi(args[0])
	ts.Check(err)
	stdin := ""
	args = args[1:]
	if len(args) > 0 && strings.HasPrefix(args[0], "<") {
		stdin, args = ts.ReadFile(args[0][1:]), args[1:]
	}
	home, err := os.Getwd()
	ts.Check(errors.Join(err, os.Chdir(ts.MkAbs("."))))
	defer func() { ts.Check(os.Chdir(home)) }()

	if got := command(args, strings.NewReader(stdin), ts.Stdout(), ts.Stderr()); got != want {
		ts.Fatalf("exit status %d, want %d", got, want)
	}
}

func unescapeFiles(ts *testscript.TestScript, _ bool, names []string) {
	for _, name := range names {
		ts.Check(os.WriteFile(ts.MkAbs(name), Unescape([]byte(ts.ReadFile(name))), 0o666))
	}
}

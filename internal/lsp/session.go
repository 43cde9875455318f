package lsp

// This file follows a client through the protocol's phases, and routes its messages.

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"sync"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

type phase int

const (
	starting phase = iota
	running
	shutDown
)

// A session is the server's side of one connection.
type session struct {
	server   Server
	requests sync.WaitGroup // those that are not answered yet
	cancels  sync.Map       // of jsonrpc2.ID to context.CancelFunc

	handling  sync.Mutex // guards the fields below
	phase     phase
	client    *client
	workspace *workspace
	view      *view
	publisher *publisher
}

var _ jsonrpc2.Handler = (*session)(nil)

// Handle is called for each message in turn.
func (s *session) Handle(ctx context.Context, conn *jsonrpc2.Conn, message *jsonrpc2.Request) {
	s.handling.Lock()
	defer s.handling.Unlock()
	switch {
	case ctx.Err() != nil:
	case message.Method == protocol.MethodExit:
		_ = conn.Close() // it fails only if it is closed already
	case message.Notif:
		if s.phase == running {
			s.notified(message)
		}
	case s.phase == shutDown:
		reply(conn, message, nil, errShutDown)
	case message.Method == protocol.MethodInitialize:
		s.initialize(ctx, conn, message)
	case s.phase == starting:
		reply(conn, message, nil, errNotInitialized)
	case message.Method == protocol.MethodShutdown:
		s.phase = shutDown
		s.publisher.stop()
		s.requests.Wait()
		reply(conn, message, nil, nil)
	default:
		s.start(ctx, conn, message)
	}
}

// end waits for the session's goroutines, and reports whether the client shut it down.
func (s *session) end() bool {
	s.handling.Lock()
	defer s.handling.Unlock()
	if s.publisher != nil {
		s.publisher.stop()
	}
	s.requests.Wait()
	return s.phase == shutDown
}

func (s *session) initialize(ctx context.Context, conn *jsonrpc2.Conn, message *jsonrpc2.Request) {
	if s.phase != starting {
		reply(conn, message, nil, errInitialized)
		return
	}
	params, err := paramsOf[initializeParams](message)
	if err != nil {
		reply(conn, message, nil, err)
		return
	}
	s.phase, s.client = running, newClient(params)
	s.view = new(view).withFolders(params.folders(), nil)
	s.workspace = newWorkspace(s.server, s.client.encoding, s.view)
	reply(conn, message, s.client.initializeResult(), nil)
	s.publisher = startPublisher(ctx, conn, s.workspace)
}

// notified applies a notification. Nobody can be told that one is malformed.
func (s *session) notified(message *jsonrpc2.Request) {
	switch message.Method {
	case protocol.MethodCancelRequest:
		if params, err := paramsOf[struct{ ID jsonrpc2.ID }](message); err == nil {
			if cancel, ok := s.cancels.Load(params.ID); ok {
				cancel.(context.CancelFunc)()
			}
		}
		return
	case protocol.MethodTextDocumentDidOpen:
		if params, err := paramsOf[protocol.DidOpenTextDocumentParams](message); err == nil {
			item := params.TextDocument
			s.view = s.view.with(newBuffer(item.URI, item.Version, []byte(item.Text)))
		}
	case protocol.MethodTextDocumentDidChange:
		if params, err := paramsOf[changeParams](message); err == nil {
			s.view = s.view.changed(params, s.client.encoding)
		}
	case protocol.MethodTextDocumentDidClose:
		if params, err := paramsOf[protocol.DidCloseTextDocumentParams](message); err == nil {
			s.view = s.view.without(params.TextDocument.URI)
		}
	case protocol.MethodWorkspaceDidChangeWorkspaceFolders:
		if params, err := paramsOf[protocol.DidChangeWorkspaceFoldersParams](message); err == nil {
			s.view = s.view.withFolders(params.Event.Added, params.Event.Removed)
		}
	case protocol.MethodInitialized, protocol.MethodTextDocumentDidSave, protocol.MethodWorkspaceDidChangeWatchedFiles:
	default:
		return
	}
	s.publisher.update(s.view)
}

// start answers a request in a goroutine of its own.
func (s *session) start(ctx context.Context, conn *jsonrpc2.Conn, message *jsonrpc2.Request) {
	ctx, cancel := context.WithCancel(ctx)
	s.cancels.Store(message.ID, cancel)
	r := &request{ctx: ctx, client: s.client, message: message}
	view := s.view
	s.requests.Go(func() {
		result, err := r.answer(s.workspace, view)
		if ctx.Err() != nil {
			result, err = nil, errCancelled
		}
		s.cancels.Delete(message.ID)
		cancel()
		reply(conn, message, result, err)
	})
}

// reply ignores a failure to write, which ends the connection.
func reply(conn *jsonrpc2.Conn, to *jsonrpc2.Request, result any, err error) {
	if err == nil {
		_ = conn.Reply(context.Background(), to.ID, result)
		return
	}
	failure := &jsonrpc2.Error{Code: codeRequestFailed, Message: err.Error()}
	errors.As(err, &failure)
	_ = conn.ReplyWithError(context.Background(), to.ID, failure)
}

func paramsOf[P any](message *jsonrpc2.Request) (*P, error) {
	if message.Params == nil {
		return nil, errNoParams
	}
	params := new(P)
	if err := json.Unmarshal(*message.Params, params); err != nil {
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidParams, Message: err.Error()}
	}
	return params, nil
}

// recoverAsError, when deferred, turns a panic into an error. The server goes on, since
// whatever text caused it is about to change.
func recoverAsError(err *error) {
	if cause := recover(); cause != nil {
		*err = &jsonrpc2.Error{Code: jsonrpc2.CodeInternalError, Message: fmt.Sprint("internal error: ", cause)}
	}
}

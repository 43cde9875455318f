package lsp

import (
	"context"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"sync"
	"time"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

// pollInterval is how soon a change on the disk is seen if the editor is silent.
// Asking the editor to watch would miss those that cannot, and a spec outside the workspace.
const pollInterval = time.Second

// A publisher keeps the client's diagnostics up to date with the latest view.
type publisher struct {
	conn      *jsonrpc2.Conn
	workspace *workspace

	wake   chan struct{}
	cancel context.CancelFunc
	done   chan struct{}

	mu        sync.Mutex
	latest    *view
	interrupt context.CancelFunc // of the round that is under way

	// Only the publisher's goroutine uses these.
	shown   map[string]report // by path
	checked map[*snapshot]bool
	warning string
}

// A report is the diagnostics of one document.
type report struct {
	uri    string
	buffer *buffer
	diags  []protocol.Diagnostic
}

func startPublisher(ctx context.Context, conn *jsonrpc2.Conn, w *workspace) *publisher {
	p := &publisher{
		conn:      conn,
		workspace: w,
		wake:      make(chan struct{}, 1),
		done:      make(chan struct{}),
		shown:     map[string]report{},
		checked:   map[*snapshot]bool{},
	}
	ctx, p.cancel = context.WithCancel(ctx)
	go p.run(ctx)
	return p
}

func (p *publisher) stop() {
	p.cancel()
	<-p.done
}

// update abandons the work on older views, and starts on v.
func (p *publisher) update(v *view) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.interrupt != nil && v != p.latest {
		p.interrupt()
	}
	p.latest = v
	select {
	case p.wake <- struct{}{}:
	default:
	}
}

func (p *publisher) run(ctx context.Context) {
	defer close(p.done)
	for {
		select {
		case <-ctx.Done():
			return
		case <-p.wake:
		case <-time.After(pollInterval):
		}
		round, interrupt := context.WithCancel(ctx)
		p.mu.Lock()
		v := p.latest
		p.interrupt = interrupt
		p.mu.Unlock()
		if v != nil {
			p.round(round, v)
		}
		interrupt()
	}
}

// round checks each configuration with an open file, the last to change first,
// and then withdraws the diagnostics of files that are in none.
func (p *publisher) round(ctx context.Context, v *view) {
	current, isCovered := map[*snapshot]bool{}, map[string]bool{}
	visit := func(s *snapshot) {
		current[s] = true
		for _, d := range s.documents {
			isCovered[pathOf(d.uri)] = true
		}
		if !p.checked[s] && p.check(ctx, s) {
			p.checked[s] = true
		}
	}
	spec, warning := p.workspace.specSnapshot(v)
	p.warn(warning)
	if spec != nil {
		visit(spec)
	}
	for _, b := range v.buffers {
		if !isCovered[b.path] && ctx.Err() == nil {
			visit(p.workspace.snapshot(v, b, checking))
		}
	}
	if ctx.Err() != nil {
		return
	}
	for _, path := range slices.Sorted(maps.Keys(p.shown)) {
		if !isCovered[path] {
			p.publish(report{uri: p.shown[path].uri})
			delete(p.shown, path)
		}
	}
	p.checked = current
	p.workspace.forget(v)
}

// check publishes the diagnostics of s, unless it is interrupted.
func (p *publisher) check(ctx context.Context, s *snapshot) (isDone bool) {
	found, err := s.findings(ctx)
	if ctx.Err() != nil {
		return false
	}
	if err != nil {
		p.notify(protocol.ServerWindowLogMessage, protocol.LogMessageParams{Type: protocol.MessageTypeError, Message: fmt.Sprintf(checkFailed, err)})
	}
	for _, f := range s.Files {
		d := s.document(f)
		r := report{uri: d.uri, buffer: d.buffer}
		for _, finding := range found[d] {
			r.diags = append(r.diags, d.diagnostic(finding))
		}
		p.publish(r)
	}
	return true
}

// publish sends a report, unless the client has it already.
func (p *publisher) publish(r report) {
	old := p.shown[pathOf(r.uri)]
	if old.buffer == r.buffer && reflect.DeepEqual(old.diags, r.diags) {
		return
	}
	// The client may or may not take two spellings of a URI for one file.
	if old.diags != nil && old.uri != r.uri {
		p.send(report{uri: old.uri})
	}
	p.shown[pathOf(r.uri)] = r
	p.send(r)
}

func (p *publisher) send(r report) {
	params := protocol.PublishDiagnosticsParams{URI: r.uri, Diagnostics: append([]protocol.Diagnostic{}, r.diags...)}
	if r.buffer != nil && r.buffer.version >= 0 {
		params.Version = ptr(uint32(r.buffer.version))
	}
	p.notify(protocol.ServerTextDocumentPublishDiagnostics, params)
}

// warn shows a warning once for as long as it holds.
func (p *publisher) warn(warning string) {
	if warning != "" && warning != p.warning {
		p.notify(protocol.ServerWindowShowMessage, protocol.ShowMessageParams{Type: protocol.MessageTypeWarning, Message: warning})
	}
	p.warning = warning
}

// notify ignores a failure to write, which ends the connection.
func (p *publisher) notify(method string, params any) {
	_ = p.conn.Notify(context.Background(), method, params)
}

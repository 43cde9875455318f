package main

import (
	"encoding/json"
	"fmt"
	"log/slog"
	"net/http"
	"net/netip"
	"slices"
)

// A server answers requests as its configuration says.
type server struct {
	*Config
	log *slog.Logger
}

func (s server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	s.log.Info("request", "method", r.Method, "path", r.URL.Path)
	for name, value := range s.Headers {
		w.Header().Set(name, value)
	}
	switch route, found := s.Routes[Method(r.Method)][r.URL.Path]; {
	case !s.allows(r.RemoteAddr):
		w.WriteHeader(http.StatusForbidden)
	case r.ContentLength > int64(s.MaxBody):
		w.WriteHeader(http.StatusRequestEntityTooLarge)
	case !found:
		http.NotFound(w, r)
	default:
		s.answer(w, r, route)
	}
}

func (s server) allows(remote string) bool {
	peer, err := netip.ParseAddrPort(remote)
	return err == nil && slices.ContainsFunc(s.Allow, func(p netip.Prefix) bool { return p.Contains(peer.Addr()) })
}

func (s server) answer(w http.ResponseWriter, r *http.Request, route Route) {
	audience := "private"
	if route.Cache.Public {
		audience = "public"
	}
	w.Header().Set("Cache-Control", fmt.Sprintf("%s, max-age=%.0f", audience, route.Cache.MaxAge.Seconds()))
	if route.Redirect != nil {
		http.Redirect(w, r, route.Redirect.String(), http.StatusFound)
		return
	}
	w.Header().Set("Content-Type", "application/json")
	if err := json.NewEncoder(w).Encode(route.JSON); err != nil {
		s.log.Warn("cannot answer", "path", r.URL.Path, "error", err)
	}
}

package main

import (
	"bytes"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/http/httptest"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/hcl/hcl/gohcl"
	"github.com/hcl/hcl/internal/testkit"
)

const base, production = "config/service.hcl", "config/production.hcl"

func TestPrintedConfigurationReadsBack(t *testing.T) {
	t.Setenv("SHOP_PORT", "9090")
	var out bytes.Buffer
	if err := run([]string{"-print", base, production}, &out); err != nil {
		t.Fatal(err)
	}
	testkit.File(t, "testdata/production.hcl", out.Bytes())

	want, _ := load(base, production)
	got := new(Config)
	if err := gohcl.Unmarshal(out.Bytes(), got); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v\nwant %+v", got, err, want)
	}
}

func TestRequests(t *testing.T) {
	config, err := load(base)
	if err != nil {
		t.Fatal(err)
	}
	for _, test := range []struct {
		from, path string
		bodySize   int
		want       string
	}{
		{"127.0.0.1", "/about", 0, `200 private, max-age=10 {"name":"Development Shop","order":9007199254740993,"shelves":["books","tools"]}`},
		{"[::1]", "/shelves/tools", 0, `200 private, max-age=10 {"items":45}`},
		{"127.0.0.1", "/docs", 0, `302 public, max-age=86400 <a href="https://example.com/docs">`},
		{"127.0.0.1", "/nowhere", 0, "404"},
		{"127.0.0.1", "/about", 64<<10 + 1, "413"},
		{"192.0.2.1", "/about", 0, "403"},
	} {
		request := httptest.NewRequest("GET", test.path, bytes.NewReader(make([]byte, test.bodySize)))
		request.RemoteAddr = test.from + ":1234"
		reply := httptest.NewRecorder()
		server{config, slog.New(slog.DiscardHandler)}.ServeHTTP(reply, request)
		got := fmt.Sprintf("%d %s %s", reply.Code, reply.Header().Get("Cache-Control"), reply.Body)
		if !strings.HasPrefix(got, test.want) || reply.Header().Get("X-Server") != "shop/1.0" {
			t.Errorf("%s: got %s with %v, want %s", test.path, got, reply.Header(), test.want)
		}
	}
}

func TestListensWhereTheEnvironmentSays(t *testing.T) {
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Skip(err)
	}
	defer taken.Close()
	t.Setenv("SHOP_PORT", fmt.Sprint(taken.Addr().(*net.TCPAddr).Port))
	if err := run([]string{base}, io.Discard); !strings.Contains(fmt.Sprint(err), taken.Addr().String()) {
		t.Errorf("got %v, want it to find this test's port taken", err)
	}
}

func TestMistakes(t *testing.T) {
	path := filepath.Join(t.TempDir(), "override.hcl")
	for src, want := range map[string]string{
		`max_body = "1MB"`:                           `"1MB" is not a size`,
		`max_body = []`:                              "must be a string",
		`route "get" "/" { json = 1 }`:               "capitals",
		`route "GET" "/docs" { json = 1 }`:           "either json or",
		`route "GET" "/docs" { cache = {publik=1} }`: `"public"?`,
		`name = env("HOME")`:                         "does not let",
	} {
		if err := os.WriteFile(path, []byte(src), 0o666); err != nil {
			t.Fatal(err)
		}
		err := run([]string{"-print", base, path}, io.Discard)
		if got := strings.Join(strings.Fields(fmt.Sprint(err)), " "); !strings.Contains(got, want) {
			t.Errorf("%s: got %v, want %s", src, err, want)
		}
	}
	if err := run(nil, io.Discard); err == nil {
		t.Error("no usage without paths")
	}
}

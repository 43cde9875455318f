package hclsyntax_test

import "testing"

func BenchmarkValue(b *testing.B) {
	ctx := sampleScope()
	for _, bench := range []struct{ name, src string }{
		{"literal", `8080`},
		{"string", `"plain text"`},
		{"path", `web.tags[1]`},
		{"template", `"https://${web.name}.${text}/${zones[1]}"`},
		{"arithmetic", `yes && web.port > 0 ? web.port + two * 100 : 443`},
		{"comparison", `web.name == "db" || sizes["small"] != 1`},
		{"conditional", `yes ? ["x", "y"] : []`},
		{"object", `{ id = web.name, ports = [22, 8443, web.port], labels = { owner = "ops", note = text } }`},
		{"for-object", `{ for h in hosts : h.name => h.port if h.up }`},
		{"for-tuple", `[for i, z in zones : "${web.name}/${i}/${upper(z)}"]`},
		{"for-template", `"%{ for h in hosts }${h.name}=${h.port};%{ endfor }"`},
		{"splat", `hosts[*].port`},
		{"call", `length(zones) > 1 && !yes ? zones[0] : "none"`},
		{"merge", `merge(sizes, { huge = 9, (web.name) = two })`},
	} {
		expr := mustExpr(b, bench.src)
		b.Run(bench.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, diags := expr.Value(ctx); diags != nil {
					b.Fatal(diags)
				}
			}
		})
	}
}

package kernel

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestReadTranscript(t *testing.T) {
	margin := strings.Repeat(" ", 33)
	for _, c := range []struct {
		noise            string
		warnings, output []string
	}{
		{"\nIn[9]:= \nIn[10]:= \n", nil, nil},
		{"In[9]:= a\n        b\n\n  c\nIn[10]:= \n", nil, []string{"a", "b", "", "  c"}},
		{"a\r\n\r\nf::x: Once.\r\n\r\nf::x: Once.\r\n  b\r\n", []string{"f::x: Once."}, []string{"a", "  b"}},
		{"\n" + margin + "1\nPower::infy: Infinite expression - encountered.\n" + margin + "0\n", []string{"Power::infy: Infinite expression 1/0 encountered."}, nil},
		{"\n        2\nf::x: x  is bad.\n", []string{"\n        2\nf::x: x  is bad."}, nil},
	} {
		warnings, output := readTranscript(c.noise)
		if diff := cmp.Diff(c.warnings, warnings) + cmp.Diff(c.output, output); diff != "" {
			t.Errorf("%q:\n%s", c.noise, diff)
		}
	}
}

package translate

import (
	"crypto/sha256"
	"embed"
	"fmt"
	"io/fs"
	"reflect"
	"sync"

	"mmlink/translate/internal/forward"
	"mmlink/translate/internal/rules"
	"mmlink/translate/wire"
)

func init() { operations["check"] = serveCheck }

// Rules is an immutable collection of rules for both directions. It is safe for concurrent use.
type Rules struct {
	set     *rules.Set
	derived sync.Map // reflect.Type → func() (that type, error)
}

//go:embed rules
var ruleFiles embed.FS

var builtIn = sync.OnceValues(readBuiltIn)

func readBuiltIn() (*rules.Set, error) {
	var files []wire.Source
	err := fs.WalkDir(ruleFiles, "rules", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := ruleFiles.ReadFile(path)
		files = append(files, wire.Source{Name: path, Data: data})
		return err
	})
	if err != nil {
		return nil, err
	}
	return rules.BuiltIn(files)
}

// loaded remembers recent results of Load, since a prover sends its rules with every request.
var loaded struct {
	sync.Mutex
	byContent map[[sha256.Size]byte]*Rules
}

// Load reads the user's sources, oldest first, on top of the built-in rules, or of none if bare.
func Load(sources []wire.Source, bare bool) (*Rules, error) {
	const remembered = 32
	key := digest(sources, bare)
	loaded.Lock()
	r := loaded.byContent[key]
	loaded.Unlock()
	if r != nil {
		return r, nil
	}
	set, err := new(rules.Set), error(nil)
	if !bare {
		if set, err = builtIn(); err != nil {
			return nil, err
		}
	}
	if set, err = set.Extend(sources); err != nil {
		return nil, err
	}
	r = &Rules{set: set}
	loaded.Lock()
	defer loaded.Unlock()
	if loaded.byContent == nil || len(loaded.byContent) >= remembered {
		loaded.byContent = map[[sha256.Size]byte]*Rules{}
	}
	loaded.byContent[key] = r
	return r, nil
}

func digest(sources []wire.Source, bare bool) [sha256.Size]byte {
	hash := sha256.New()
	hash.Write(fmt.Append(nil, bare))
	for _, source := range sources {
		hash.Write(fmt.Appendf(nil, "%q%d:", source.Name, len(source.Data)))
		hash.Write(source.Data)
	}
	return [sha256.Size]byte(hash.Sum(nil))
}

// derived returns what build makes of the rules. It builds each type of thing once, when first asked.
func derived[T any](r *Rules, build func(*rules.Set) (T, error)) (T, error) {
	once, ok := r.derived.Load(reflect.TypeFor[T]())
	if !ok {
		once, _ = r.derived.LoadOrStore(reflect.TypeFor[T](), sync.OnceValues(func() (T, error) { return build(r.set) }))
	}
	return once.(func() (T, error))()
}

// checks compile the rules of each direction, which finds the faults that reading alone does not.
var checks = []func(*Rules) error{
	func(r *Rules) error { _, err := derived(r, forward.New); return err },
}

func serveCheck(request *wire.Request) (*wire.Reply, error) {
	r, err := Load(request.Rules, request.Bare)
	if err != nil {
		return nil, err
	}
	for _, check := range checks {
		if err := check(r); err != nil {
			return nil, err
		}
	}
	return wire.Results(), nil
}

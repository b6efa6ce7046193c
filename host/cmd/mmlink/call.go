package main

import (
	"errors"
	"io"

	"github.com/fxamacker/cbor/v2"
	"github.com/spf13/cobra"

	"mmlink/host"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

func init() { commands = append(commands, newCallCommand) }

func newCallCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "call",
		Short: "Answer requests in CBOR, for a client that cannot load the C library",
		Long: `Reads requests in CBOR from standard input, one after another, and writes the reply
to each on standard output. mmlink.cddl specifies both.`,
		Example: "  mmlink call < request.cbor > reply.cbor",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return answerStream(cmd.InOrStdin(), cmd.OutOrStdout())
		},
	}
}

func answerStream(in io.Reader, out io.Writer) error {
	decoding, err := cbor.DecOptions{MaxArrayElements: mmexpr.MaxNodes}.DecMode()
	if err != nil {
		return err
	}
	link := host.Open()
	defer link.Close()
	for requests := decoding.NewDecoder(in); ; {
		var request cbor.RawMessage
		switch err := requests.Decode(&request); {
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			// Nothing marks where the next request starts, so this is the last reply.
			failure := wire.Errorf(wire.Malformed, "malformed message: %v; send CBOR as mmlink.cddl describes", err)
			if _, err := out.Write(wire.Failure(failure).Encode()); err != nil {
				return err
			}
			return exitBadInput
		}
		if _, err := out.Write(link.Call(request)); err != nil {
			return err
		}
	}
}

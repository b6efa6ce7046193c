(* LeanProve[statement] asks Lean, through the command mmlink, to prove a statement. *)

BeginPackage["LeanProve`"]

LeanProve::usage = "LeanProve[statement] has Lean try to prove statement, which is not evaluated. It gives an association whose \"Status\" is \"proved\", \"refuted\" or \"unknown\", with the \"Statement\" in Lean, \"Notes\" on the types chosen, and a \"Proof\", a \"Counterexample\" or a \"Reason\". LeanProve[statement, seconds] limits the time."
$LeanProveCommand::usage = "$LeanProveCommand is the name or the path of the command mmlink."
LeanProve::failed = "`1`"

Begin["`Private`"]

If[!StringQ[$LeanProveCommand], $LeanProveCommand = "mmlink"]

quote[word_String] := If[$OperatingSystem === "Windows",
  "\"" <> word <> "\"",
  "'" <> StringReplace[word, "'" -> "'\\''"] <> "'"]

(* Some kernels put a command line in double quotes. A shell reads this the same with them and without. *)
run[line_String] := Run[If[$OperatingSystem === "Windows", line, "#\" 2> /dev/null\n" <> line <> " #"]]

write[file_, text_] := With[{stream = OpenWrite[file]}, WriteString[stream, text]; Close[stream]]

read[file_] := If[FileExistsQ[file], StringRiffle[ReadList[file, String], "\n"], ""]

(* The FullForm of a held statement, from within the Hold. *)
source[held_Hold] := StringTake[ToString[FullForm[held]], {6, -2}]

SetAttributes[LeanProve, HoldFirst]

LeanProve[statement_] := LeanProve[statement, 300]

(* The statement travels in a file, so that no shell sees it. *)
LeanProve[statement_, seconds_Integer] := Module[{folder = CreateDirectory[], files, answer, complaint},
  files = FileNameJoin[{folder, #}] & /@ {"statement", "answer", "complaint"};
  write[files[[1]], source[Hold[statement]]];
  run[StringJoin[quote[$LeanProveCommand], " prove --wolfram --timeout ", ToString[seconds], "s -",
    " < ", quote[files[[1]]], " > ", quote[files[[2]]], " 2> ", quote[files[[3]]]]];
  {answer, complaint} = read /@ Rest[files];
  DeleteDirectory[folder, DeleteContents -> True];
  If[answer === "", Message[LeanProve::failed, complaint]; $Failed, Association @@ ToExpression[answer]]]

End[]

EndPackage[]

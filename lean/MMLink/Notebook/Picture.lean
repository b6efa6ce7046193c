module
public import MMLink.Link.Call
public meta import Lean.Widget.UserWidget

/-! Showing a kernel's picture in the infoview, and saving it. -/

public meta section
namespace Mathematica.Notebook
open Lean

/-- Shows SVG as an image, in which a browser runs no script. It is white, for dark themes. -/
@[widget_module] def pictureWidget : Widget.Module where
  javascript := "import { createElement } from 'react';
export default ({ svg }) => createElement('img', {
  src: 'data:image/svg+xml,' + encodeURIComponent(svg),
  alt: 'A picture from Mathematica',
  style: { maxWidth: '100%', background: 'white' },
});"

/-- Saves the picture as SVG, in a file relative to the Lean file. -/
syntax saveAs := atomic(" (" &"save" " := ") str ")"

/-- The SVG of a result that is a picture. -/
def svg? (result : MMExpr) : Option String := do (← (← result.call? "LeanPicture")[0]?).str?

/-- Shows a picture at the current command, and saves it if `save` says where. -/
def showPicture (svg : String) (save : Option (TSyntax ``saveAs)) : CoreM Unit := do
  let props := Json.mkObj [("svg", .str svg)]
  Widget.savePanelWidgetInfo pictureWidget.javascriptHash (pure props) (← getRef)
  let some name := save >>= (·.raw[3].isStrLit?) | logInfo "The picture is in the infoview."
  unless (name : System.FilePath).extension == some "svg" do
    throwError "a picture is saved as SVG, so `{name}` must end in `.svg`"
  IO.FS.writeFile (← besideFile name) svg
  logInfo m!"The picture is in the infoview, and in {name}."

end Mathematica.Notebook

(* Matrices. A list of lists becomes one wherever Lean expects a matrix. *)

PreForm[MatrixForm[m_]] := PreTyped[PreForm[m], PreApp[PreConst["Matrix"], PreHole, PreHole, PreHole]]
PreForm[IdentityMatrix[n_]] := PreTyped[PreNumeral[1],
  PreApp[PreConst["Matrix"], PreApp[PreConst["Fin"], PreForm[n]], PreApp[PreConst["Fin"], PreForm[n]], PreHole]]
PreForm[Det[m_]] := PreApp[PreConst["Matrix.det"], PreForm[MatrixForm[m]]]
PreForm[Tr[m_]] := PreApp[PreConst["Matrix.trace"], PreForm[MatrixForm[m]]]
PreForm[Transpose[m_]] := PreApp[PreConst["Matrix.transpose"], PreForm[MatrixForm[m]]]
PreForm[Inverse[m_]] := PreApp[PreConst["Inv.inv"], PreForm[MatrixForm[m]]]
PreForm[MatrixPower[m_, n_]] := PreApp[PreConst["HPow.hPow"], PreForm[MatrixForm[m], n]]
PreForm[Dot[a_, b_]] := PreFirst[
  PreApp[PreConst["HMul.hMul"], PreForm[MatrixForm[a], MatrixForm[b]]],
  PreApp[PreConst["Matrix.mulVec"], PreForm[MatrixForm[a], b]],
  PreApp[PreConst["dotProduct"], PreForm[a, b]]]
PreForm[Dot[a_, b_, rest__]] := PreForm[Dot[Dot[a, b], rest]]

module

/-!
# Matrices as lists of rows

Not every list of lists is a matrix. Each predicate here is false of an empty or ragged list, and a
product whose shapes do not fit is no matrix, so such lists satisfy nothing by accident.
-/

@[expose] public section

namespace Mathematica

universe u
variable {α : Type u}

/-- The length of the first row. -/
def Matrix.width (m : List (List α)) : Nat := (m.headD []).length

/-- The entry in row `i` and column `j`, counted from 0. It is 0 outside the matrix. -/
def Matrix.entry [Zero α] (m : List (List α)) (i j : Nat) : α := (m.getD i []).getD j 0

/-- There is a row, and all rows have the same positive length. -/
def is_matrix (m : List (List α)) : Prop := 0 < Matrix.width m ∧ ∀ row ∈ m, row.length = Matrix.width m

/-- `m` is a matrix with only zeros above its diagonal. It need not be square. -/
def is_lower_triangular [Zero α] (m : List (List α)) : Prop :=
  is_matrix m ∧ ∀ i < m.length, ∀ j < Matrix.width m, i < j → Matrix.entry m i j = 0

/-- `m` is a matrix with only zeros below its diagonal. It need not be square. -/
def is_upper_triangular [Zero α] (m : List (List α)) : Prop :=
  is_matrix m ∧ ∀ i < m.length, ∀ j < Matrix.width m, j < i → Matrix.entry m i j = 0

/-- The identity matrix with `n` rows. -/
def identity_matrix [Zero α] [One α] (n : Nat) : List (List α) :=
  (List.range n).map fun i => (List.range n).map fun j => if i = j then 1 else 0

/-- `m` has the rows of an identity matrix, in some order. -/
def is_permutation [Zero α] [One α] (m : List (List α)) : Prop :=
  is_matrix m ∧ m.Perm (identity_matrix m.length)

/-- `a` and `b` are matrices, and `a` has a column for each row of `b`. -/
def Matrix.Conformable (a b : List (List α)) : Prop :=
  is_matrix a ∧ is_matrix b ∧ Matrix.width a = b.length

instance (m : List (List α)) : Decidable (is_matrix m) := inferInstanceAs (Decidable (_ ∧ _))

instance (a b : List (List α)) : Decidable (Matrix.Conformable a b) :=
  inferInstanceAs (Decidable (_ ∧ _))

instance [Zero α] [DecidableEq α] (m : List (List α)) : Decidable (is_lower_triangular m) :=
  inferInstanceAs (Decidable (_ ∧ _))

instance [Zero α] [DecidableEq α] (m : List (List α)) : Decidable (is_upper_triangular m) :=
  inferInstanceAs (Decidable (_ ∧ _))

instance [Zero α] [One α] [DecidableEq α] (m : List (List α)) : Decidable (is_permutation m) :=
  inferInstanceAs (Decidable (_ ∧ _))

/-- The product of a row and column `j` of a matrix. -/
def Matrix.dot [Zero α] [Add α] [Mul α] (j : Nat) : List α → List (List α) → α
  | x :: row, top :: below => x * top.getD j 0 + dot j row below
  | _, _ => 0

/--
The matrix product `a ** b`. If the shapes do not fit, the result just lists both arguments, each
after an empty row. That is neither a matrix nor the empty list.
-/
def Matrix.mul [Zero α] [Add α] [Mul α] (a b : List (List α)) : List (List α) :=
  if Conformable a b then a.map fun row => (List.range (width b)).map fun j => dot j row b
  else [] :: a ++ [] :: b

@[inherit_doc] scoped infixl:70 " ** " => Matrix.mul

/-- A product that is a matrix had factors of the right shapes. -/
theorem Matrix.conformable_of_is_matrix [Zero α] [Add α] [Mul α] {a b : List (List α)}
    (h : is_matrix (a ** b)) : Conformable a b :=
  Decidable.byContradiction fun misfit => by simp [mul, misfit, is_matrix, width] at h

end Mathematica

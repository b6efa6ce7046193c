(* Counting and divisibility. *)

LeanForm[LeanCall["Nat.factorial", n_]] := Factorial[LeanForm[n]]
LeanForm[LeanCall["Nat.doubleFactorial", n_]] := Factorial2[LeanForm[n]]
LeanForm[LeanCall["Nat.choose", n_, k_]] := Binomial[LeanForm[n], LeanForm[k]]
LeanForm[LeanCall["Nat.fib", n_]] := Fibonacci[LeanForm[n]]
LeanForm[LeanCall["Nat.gcd" | "Int.gcd", a_, b_]] := GCD[LeanForm[a], LeanForm[b]]
LeanForm[LeanCall["Nat.lcm" | "Int.lcm", a_, b_]] := LCM[LeanForm[a], LeanForm[b]]

(* Not Divisible, EvenQ or PrimeQ: they answer False, or fail, when they cannot tell. *)
LeanForm[LeanCall["Dvd.dvd", t : LeanIntegerType, i_, d_, n_]] := LeanRemainder[LeanForm[n], LeanForm[d]] == 0 /; LeanArithmeticQ[t, i]
LeanForm[LeanCall["Even", t : LeanIntegerType, i_, n_]] := Mod[LeanForm[n], 2] == 0 /; LeanArithmeticQ[t, i]
LeanForm[LeanCall["Odd", t : LeanIntegerType, i_, n_]] := Mod[LeanForm[n], 2] == 1 /; LeanArithmeticQ[t, i]

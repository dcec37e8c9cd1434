type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Takes `true` only if the two types are identical, which `any` is to nothing else. */
export declare function same<A, B>(proof: Same<A, B>): void;

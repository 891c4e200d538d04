export const MAX_ELEMENTS = 100_000;
export const MAX_DEPTH = 64;

export const TOO_MANY = 'There are more than 100,000 elements, which is the limit.';
export const TOO_DEEP = 'Elements are nested more than 64 levels deep, which is the limit.';

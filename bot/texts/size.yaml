micro: mikro | micro
small: malá | small
medium: střední | medium
large: velká | large

:- module(hornparse_tokens,
          [ token/3,                    % +Box, ?Word, ?Token
            token_word/3,               % +Box, +Token, -Word
            token_goal/3                % ?Goal, ?Word, ?Token
          ]).

/** <module> The words of a sentence, and the tokens that a DCG sees

In every parser, chart and tree a word is an atom. A DCG may have been written
for lists of strings, numbers, terms or character codes: its _tokens_. So where
a rule looks at a word through a variable, a goal converts it:

    n(N) --> [N], {number(N)}.       becomes
    n(N) --> [Word], {token(Word, N)}, {number(N)}.

How to convert is among the declarations of the grammar's box (see
sandbox/sandbox.pl), and formats/grammars/token_flow.pl finds it out:

  - `tokens(codes)`: a word is one character, and its token is the code
  - `token(Word, Token)`: the grammar has Word as this constant
  - `tokens(numbers)`, `tokens(terms)`: a word that reads as one is one
  - `tokens(strings)`: any other word is a string
*/

%!  token_goal(?Goal, ?Word, ?Token) is semidet.
%
%   Goal is the one that converts between Word and Token in a rule.

token_goal(Goal, Word, Token) :-
    Own = hornparse_tokens:token(Word, Token),
    ( var(Goal) -> true ; subsumes_term(hornparse_tokens:token(_, _), Goal) ),
    Goal = Own.

%!  token(+Box, ?Word, ?Token) is semidet.
%
%   Token is what the program in Box sees of Word. Where a rule pushes a Token
%   back or generates it, Word is unbound; a Token that is no constant then
%   stands for itself.

token(Box, Word, Token) :-
    (   atom(Word)
    ->  word_token(Box, Word, Own),
        Token = Own
    ;   var(Word),
        atomic(Token)
    ->  token_word(Box, Token, Word)
    ;   Token = Word
    ).

word_token(Box, Word, Token) :-
    (   Box:declared(tokens(codes))
    ->  ( atom_length(Word, 1) -> char_code(Word, Token) ; Token = Word )
    ;   Box:declared(token(Word, Known))
    ->  Token = Known
    ;   Box:declared(tokens(numbers)),
        atom_number(Word, Number)
    ->  Token = Number
    ;   Box:declared(tokens(terms)),
        catch(term_string(Term, Word, [quasi_quotations([])]), error(_, _), fail),
        compound(Term),
        ground(Term)
    ->  Token = Term
    ;   Box:declared(tokens(strings))
    ->  atom_string(Word, Token)
    ;   Token = Word
    ).

%!  token_word(+Box, +Token, -Word:atom) is det.
%
%   Word is how Token stands in a sentence.

token_word(Box, Token, Word) :-
    (   integer(Token),
        between(1, 0x10FFFF, Token),
        Box:declared(tokens(codes))
    ->  char_code(Word, Token)
    ;   atomic(Token)
    ->  format(atom(Word), '~w', [Token])
    ;   copy_term(Token, Named, _),
        numbervars(Named, 0, _, [singletons(true)]),
        format(atom(Word), '~W', [Named, [quoted(true), numbervars(true)]])
    ).

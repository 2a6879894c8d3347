:- module(hornparse_messages_generate, []).

/** <module> Wording: generation */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(Problem) --> problem(Problem).

problem(generation_control(Name)) -->
    [ 'this rule depends on Prolog''s order of search (~w), so sentences \c
       cannot be generated from it'-[Name] ].
problem(generation_steps(Steps, Length)) -->
    [ 'found no further sentence in ~D steps, at a length of ~D words; there \c
       may be none, so give a max_length, or draw sentences at random'-
      [Steps, Length] ].
problem(generation_attempts) -->
    [ 'no random attempt gave a sentence of the lengths asked for; there may \c
       be none' ].

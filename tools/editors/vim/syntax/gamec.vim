" Vim syntax file for gamec's .game files.
if exists('b:current_syntax')
  finish
endif

syntax keyword gamecInclude import
syntax keyword gamecStructure board function game shape
syntax keyword gamecStatement assert black depth dual first layout let move positions region
syntax keyword gamecStatement relation turns white wins wrap
syntax keyword gamecStatement clear draws give loses passes take
syntax keyword gamecConditional else for if then when where
syntax keyword gamecKeyword all and any by cut fixed from full in line named not of on or path
syntax keyword gamecKeyword rotated symmetric to via
syntax keyword gamecKeyword at blocking each free group least other own taken touching
syntax keyword gamecBoolean false true
syntax keyword gamecType bool cell goal graph int list string tuple
syntax keyword gamecFunction abs adjacency cells cliques complete count cycle cycles difference edges exists
syntax keyword gamecFunction forall grid incident intersection letter matchings max min neighbours
syntax keyword gamecFunction pairs permutations petersen power product step subsets sum union
syntax keyword gamecFunction vertices
syntax match gamecNumber /\<\d\+\>/
syntax match gamecString /"[^"]*"/
syntax match gamecComment +//.*+ contains=@Spell
syntax region gamecComment start=+/\*+ end=+\*/+ contains=@Spell
syntax sync fromstart

for s:group in split('Include Structure Statement Conditional Keyword Boolean Type Function Number String Comment')
  execute 'highlight default link gamec' . s:group s:group
endfor

let b:current_syntax = 'gamec'

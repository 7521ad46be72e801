autocmd BufRead,BufNewFile *.game setfiletype gamec

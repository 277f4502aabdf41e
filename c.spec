comp_table_file c.comp
converse_file c.conv
calculus_size 1

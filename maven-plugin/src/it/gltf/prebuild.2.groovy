// The Fresnel term is the one displayed formula that ends in a fifth power.
context.copy.setText(context.copy.getText('UTF-8').replaceFirst(/(?m)\^5(?=\r?\n\+{4})/, '^3'), 'UTF-8')
return true

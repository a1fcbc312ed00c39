import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { Galaxy } from './galaxy.js'

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Galaxy />
  </StrictMode>,
)

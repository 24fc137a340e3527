// `next/jest` wants to find an app.
export default function Page() {
  return null;
}
